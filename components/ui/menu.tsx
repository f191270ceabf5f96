"use client";

import { clsx } from "clsx";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { Icon, type IconName } from "./icon";
import { Link } from "./link";

interface MenuProps {
  trigger: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ trigger, align = "end", children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="floating max-h-(--radix-popper-available-height) min-w-52 overflow-y-auto p-1 outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: IconName;
  href?: string;
  /** `href` is a file, not a page. */
  download?: boolean;
  onSelect?: () => void;
  danger?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon, href, download, onSelect, danger, children }: MenuItemProps): ReactNode {
  const Anchor = download ? "a" : Link;
  const content = (
    <>
      {icon && <Icon name={icon} className={clsx(!danger && "text-muted")} />}
      {children}
    </>
  );
  return (
    <DropdownMenu.Item asChild onSelect={onSelect} className={clsx("menu-item", danger && "text-danger")}>
      {href ? (
        <Anchor href={href} download={download}>
          {content}
        </Anchor>
      ) : (
        <div>{content}</div>
      )}
    </DropdownMenu.Item>
  );
}

interface MenuCheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** One of several, of which exactly one is on. */
  radio?: boolean;
  children: ReactNode;
}

/** A setting in a menu. The menu stays open, so that its effect can be seen. */
export function MenuCheck({ checked, onChange, radio, children }: MenuCheckProps): ReactNode {
  return (
    <DropdownMenu.CheckboxItem
      role={radio ? "menuitemradio" : "menuitemcheckbox"}
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
      className="menu-item"
    >
      <Icon name="check" className={clsx("text-accent", !checked && "invisible")} />
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Group
      aria-label={label}
      className="-mx-1 px-1 not-first:mt-1 not-first:border-t not-first:pt-1 not-last:mb-1 not-last:border-b not-last:pb-1"
    >
      <DropdownMenu.Label className="px-2 py-1 text-xs text-muted">{label}</DropdownMenu.Label>
      {children}
    </DropdownMenu.Group>
  );
}

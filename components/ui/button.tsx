"use client";

import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./icon";
import { Link } from "./link";
import { useHydrated } from "./use-hydrated";

const VARIANTS = {
  primary: "border-transparent bg-primary text-on-primary shadow-xs hover:brightness-90",
  secondary: "border-line-strong bg-raised text-ink shadow-xs hover:bg-hover",
  ghost: "border-transparent text-muted hover:bg-hover hover:text-ink",
  danger: "border-transparent bg-destructive text-on-primary shadow-xs hover:brightness-90",
};

const SIZES = { small: "h-7 min-w-7 text-xs", medium: "h-8 min-w-8 text-sm", large: "h-10 min-w-10 text-sm" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  /** With no children, the button needs an `aria-label`. */
  icon?: IconName;
  className?: string;
  children?: ReactNode;
}

const classesOf = ({ variant = "secondary", size = "medium", className, children }: ButtonLook) =>
  clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap print:hidden",
    "aria-disabled:cursor-default aria-disabled:opacity-55",
    children && (size === "small" ? "px-2" : "px-3"),
    VARIANTS[variant],
    SIZES[size],
    className,
  );

type ButtonProps = ComponentProps<"button"> & ButtonLook & { pending?: boolean };

export function Button({
  variant,
  size,
  icon,
  className,
  children,
  pending,
  disabled,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <button
      type="button"
      {...props}
      className={classesOf({ variant, size, className, children })}
      disabled={disabled || !hydrated}
      // A pending button ignores clicks but is not disabled, so it keeps the focus.
      aria-disabled={disabled || pending || undefined}
      onClick={pending ? (event) => event.preventDefault() : onClick}
    >
      {pending ? <Icon name="spinner" className="animate-spin" /> : icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

type ButtonLinkProps = ComponentProps<typeof Link> & ButtonLook;

/** With `download`, a plain link to a file. */
export function ButtonLink({ variant, size, icon, className, children, ...props }: ButtonLinkProps): ReactNode {
  const Anchor = props.download ? "a" : Link;
  return (
    <Anchor {...props} className={classesOf({ variant, size, className, children })}>
      {icon && <Icon name={icon} />}
      {children}
    </Anchor>
  );
}

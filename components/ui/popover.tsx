"use client";

import { Popover as Primitive } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

interface PopoverProps {
  id?: string;
  label: string;
  trigger: ReactElement;
  open: boolean;
  onOpenChange: (open: boolean) => void;
  children: ReactNode;
}

export function Popover({ id, label, trigger, open, onOpenChange, children }: PopoverProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          {...(id && { id })}
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // A dialog around the trigger would otherwise block scrolling in here.
          onWheel={(event) => event.stopPropagation()}
          onTouchMove={(event) => event.stopPropagation()}
          className="floating flex max-h-(--radix-popper-available-height) w-(--radix-popper-anchor-width) max-w-[calc(100vw-1rem)] min-w-72 flex-col outline-none"
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

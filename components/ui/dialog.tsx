"use client";

import { clsx } from "clsx";
import { Dialog as Primitive } from "radix-ui";
import { createContext, type ReactElement, type ReactNode, useState } from "react";
import { Button } from "./button";
import { useReturnFocus } from "./use-return-focus";

/** Closes the dialog around the caller, if there is one. */
export const CloseDialogContext = createContext<(() => void) | undefined>(undefined);

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** A `Button` that opens the dialog. Without one, give `open` and `onOpenChange`. */
  trigger?: ReactElement;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, description, trigger, open, onOpenChange, wide, children }: DialogProps): ReactNode {
  const [ownOpen, setOwnOpen] = useState(false);
  const returnFocus = useReturnFocus();
  const setOpen = (next: boolean) => {
    setOwnOpen(next);
    onOpenChange?.(next);
  };
  return (
    <Primitive.Root open={open ?? ownOpen} onOpenChange={setOpen}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-50 animate-appear overflow-y-auto bg-scrim px-4 py-[12dvh] print:hidden">
          <Primitive.Content
            {...(!trigger && returnFocus)}
            {...(!description && { "aria-describedby": undefined })}
            // A stray click should not cost what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            className={clsx("floating relative mx-auto flex flex-col gap-4 p-5 outline-none", wide ? "max-w-3xl" : "max-w-md")}
          >
            <div className="space-y-1.5 wrap-anywhere">
              <Primitive.Title className="pr-8 text-base font-semibold tracking-tight">{title}</Primitive.Title>
              {description && (
                <Primitive.Description asChild>
                  <div className="text-muted">{description}</div>
                </Primitive.Description>
              )}
            </div>
            <CloseDialogContext value={() => setOpen(false)}>{children}</CloseDialogContext>
            <Primitive.Close asChild>
              <Button variant="ghost" size="small" icon="close" aria-label="Close" className="absolute top-4 right-4" />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

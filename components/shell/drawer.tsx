"use client";

import { usePathname } from "next/navigation";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Logo } from "@/components/ui/logo";

function DrawerDialog({ children }: { children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" size="large" icon="menu" aria-label="Open the menu" />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 animate-appear bg-scrim" />
        <Dialog.Content
          aria-describedby={undefined}
          onClick={({ target }) => target instanceof Element && target.closest("[aria-current]") && setOpen(false)}
          className="fixed inset-y-0 left-0 z-40 flex w-72 animate-appear flex-col border-r bg-canvas shadow-float"
        >
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <div className="flex h-12 shrink-0 items-center justify-between pr-1 pl-4">
            <Logo />
            <Dialog.Close asChild>
              <Button variant="ghost" size="large" icon="close" aria-label="Close the menu" />
            </Dialog.Close>
          </div>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** The sidebar on a narrow screen. It stays open until the next page has come. */
export function Drawer({ children }: { children: ReactNode }): ReactNode {
  return <DrawerDialog key={usePathname()}>{children}</DrawerDialog>;
}

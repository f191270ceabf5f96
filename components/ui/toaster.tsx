"use client";

import type { FocusEvent, ReactNode } from "react";
import { Toaster as Sonner } from "sonner";
import { Icon } from "./icon";

/** Sonner sends the focus back to where it came from, so Tab would go in circles while a message shows. */
function keepTabOrder(event: FocusEvent): void {
  if (event.target.matches(":focus-visible")) event.stopPropagation();
}

export function Toaster(): ReactNode {
  return (
    <div onFocusCapture={keepTabOrder} className="contents">
      <Sonner
        closeButton
        icons={{
          success: <Icon name="good" className="text-good" />,
          error: <Icon name="danger" className="text-danger" />,
          info: <Icon name="info" className="text-info" />,
          close: <Icon name="close" />,
        }}
        toastOptions={{
          unstyled: true,
          classNames: {
            toast:
              "pointer-events-auto flex w-full gap-2.5 rounded-lg border bg-raised py-3 pr-10 pl-3.5 font-sans text-sm shadow-float",
            icon: "mt-0.5",
            title: "font-medium wrap-anywhere",
            // Messages behind the first are shrunk and covered, so their buttons could not be hit.
            closeButton:
              "absolute top-2.5 right-2 grid size-6 place-items-center rounded-md text-muted hover:bg-hover in-[[data-front=false][data-expanded=false]]:hidden",
          },
        }}
      />
    </div>
  );
}

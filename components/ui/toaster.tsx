import type { ReactNode } from "react";
import { Toaster as Sonner } from "sonner";
import { Icon } from "./icon";

export function Toaster(): ReactNode {
  return (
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
          closeButton: "absolute top-2.5 right-2 grid size-6 place-items-center rounded-md text-muted hover:bg-hover",
        },
      }}
    />
  );
}

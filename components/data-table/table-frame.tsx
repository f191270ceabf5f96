import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** A table in a frame that scrolls, by keyboard too. */
export function TableFrame({ label, className, children, ...props }: ComponentProps<"div"> & { label: string }): ReactNode {
  return (
    <div
      {...props}
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx(
        "relative overflow-auto rounded-lg border print:max-h-none print:overflow-visible print:rounded-none print:border-0",
        className,
      )}
    >
      <table aria-label={label} className="data-table">
        {children}
      </table>
    </div>
  );
}

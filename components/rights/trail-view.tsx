import { clsx } from "clsx";
import type { ReactNode } from "react";
import { CellView } from "@/components/ui/cell-view";
import { Icon } from "@/components/ui/icon";
import type { DrawnTrail } from "@/lib/rights/rights-view";

/** From the record to the person, one box for each record on the way. */
export function TrailView({ trail: { stops, linked } }: { trail: DrawnTrail }): ReactNode {
  return (
    <ol
      aria-label={linked ? "Path of access" : "Path that falls short"}
      className="flex flex-wrap items-center gap-x-1.5 gap-y-2"
    >
      {stops.map(({ caption, text, href }, index) => {
        const isLast = index === stops.length - 1;
        const isCutOff = isLast && !linked;
        return (
          <li key={index} className="flex min-w-0 items-center gap-1.5">
            {index > 0 && <Icon name={isCutOff ? "close" : "next"} className={isCutOff ? "text-danger" : "text-muted"} />}
            <span
              className={clsx(
                "min-w-0 rounded-md border px-2.5 py-1 wrap-anywhere",
                isCutOff ? "border-dashed border-danger" : isLast ? "border-accent" : "bg-subtle",
              )}
            >
              <span className="block text-xs text-muted">{isCutOff ? "Not linked with" : caption}</span>{" "}
              <CellView cell={{ text, href }} />
            </span>
          </li>
        );
      })}
    </ol>
  );
}

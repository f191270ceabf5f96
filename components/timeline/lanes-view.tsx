import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/section";
import type { Lanes } from "@/lib/timeline/lanes";

const ROW = "grid items-center gap-x-3 sm:grid-cols-[minmax(0,14rem)_1fr]";

const percent = (share: number) => `${(share * 100).toFixed(3)}%`;

/** Intervals along a period. The shortest is still drawn wide enough to be seen. */
export function LanesView({ picture: { title, ticks, lanes, note } }: { picture: Lanes }): ReactNode {
  return (
    <Card className="break-inside-avoid space-y-2">
      <h2 className="font-medium">{title}</h2>
      <ul aria-label={title} className="space-y-1.5 [print-color-adjust:exact]">
        {lanes.map(({ label, bars }, index) => (
          <li key={index} className={ROW}>
            <span className={clsx("wrap-anywhere", bars.length === 0 && "text-muted")}>{label}</span>
            <span className="relative block h-4 rounded-xs bg-hover">
              {ticks.slice(1, -1).map(({ at }) => (
                <span key={at} className="absolute inset-y-0 border-l border-line-strong" style={{ left: percent(at) }} />
              ))}
              {bars.map(({ from, to, words }, place) => (
                <span
                  key={place}
                  title={words}
                  className="absolute inset-y-0 min-w-1 rounded-xs bg-primary"
                  style={{ left: `min(${percent(from)}, 100% - 0.25rem)`, width: percent(to - from) }}
                />
              ))}
              <span className="sr-only">: {bars.map(({ words }) => words).join("; ") || "never"}</span>
            </span>
          </li>
        ))}
      </ul>
      <div aria-hidden className={ROW}>
        <div className="relative h-4 text-xs text-muted tabular-nums sm:col-start-2">
          {ticks.map(({ at, label }) => (
            <span
              key={at}
              className={clsx("absolute whitespace-nowrap", at > 0 && at < 1 && "max-lg:hidden")}
              style={{ left: percent(at), translate: at === 0 ? undefined : at === 1 ? "-100%" : "-50%" }}
            >
              {label}
            </span>
          ))}
        </div>
      </div>
      {note && <p className="text-xs text-muted">{note}</p>}
    </Card>
  );
}

import type { ReactNode } from "react";

/** `value` runs from 0 to `max`. Without it, the bar only shows that work is going on. */
export function Progress({ label, value, max = 1 }: { label: string; value?: number; max?: number }): ReactNode {
  const percent = value === undefined ? undefined : Math.round(100 * Math.min(1, max > 0 ? value / max : 0));
  return (
    <div className="space-y-1.5">
      <div className="flex justify-between gap-4">
        <span role="status">{label}</span>
        {percent !== undefined && <span className="text-muted tabular-nums">{percent}%</span>}
      </div>
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className="h-1.5 overflow-hidden rounded-full bg-hover">
        {percent === undefined ? (
          <div className="h-full w-1/3 animate-sweep rounded-full bg-primary" />
        ) : (
          <div className="h-full rounded-full bg-primary transition-[width]" style={{ width: `${percent}%` }} />
        )}
      </div>
    </div>
  );
}

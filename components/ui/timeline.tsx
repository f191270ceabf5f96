import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Tone } from "@/lib/listing/listing";
import { Badge } from "./badge";
import { Link } from "./link";

export interface TimelineItem {
  title: string;
  /** Already in words: a date or a period. */
  date?: string;
  note?: ReactNode;
  href?: string;
  badge?: { text: string; tone?: Tone };
  current?: boolean;
}

export function Timeline({ label, items }: { label: string; items: readonly TimelineItem[] }): ReactNode {
  return (
    <ol aria-label={label}>
      {items.map(({ title, date, note, href, badge, current }, index) => (
        <li key={index} aria-current={current || undefined} className="relative break-inside-avoid pl-5">
          {index < items.length - 1 && <span className="absolute top-4 left-[4.5px] h-full border-l border-line-strong" />}
          <span
            className={clsx(
              "absolute top-3.25 left-0 size-2.5 rounded-full border-2",
              current ? "border-accent bg-accent" : "border-control bg-surface",
            )}
          />
          <div className={clsx("rounded-md px-2.5 py-2 wrap-anywhere", current && "bg-accent-soft")}>
            <div className="flex flex-wrap items-center gap-x-2 font-medium">
              {href ? (
                <Link href={href} className="rounded-xs underline-offset-2 hover:underline">
                  {title}
                </Link>
              ) : (
                title
              )}
              {badge && <Badge tone={badge.tone}>{badge.text}</Badge>}
            </div>
            {date && <p className="mt-0.5 text-xs text-muted">{date}</p>}
            {note && <div className="mt-0.5 text-muted">{note}</div>}
          </div>
        </li>
      ))}
    </ol>
  );
}

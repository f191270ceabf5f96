import { clsx } from "clsx";
import type { ReactNode } from "react";
import { formatNumber } from "./counts";
import { Link } from "./link";

interface LinkTabsProps {
  /** Names the tabs for screen readers. */
  label: string;
  /** The page, which has read the URL, says which is current. */
  tabs: readonly { label: string; href: string; current: boolean; count?: number }[];
}

export function LinkTabs({ label, tabs }: LinkTabsProps): ReactNode {
  return (
    <nav aria-label={label} className="flex shrink-0 gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] print:hidden">
      {tabs.map(({ label, href, current, count }) => (
        <Link
          key={href}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className={clsx(
            "flex h-9 items-center gap-1.5 border-b-2 font-medium whitespace-nowrap -outline-offset-2",
            current ? "border-accent" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {label}{" "}
          {count !== undefined && (
            <span className="rounded-full bg-hover px-1.5 text-xs text-muted tabular-nums">{formatNumber(count)}</span>
          )}
        </Link>
      ))}
    </nav>
  );
}

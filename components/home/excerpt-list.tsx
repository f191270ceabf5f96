import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/counts";
import { Link } from "@/components/ui/link";
import type { Excerpt } from "@/lib/home/show-home";

export function ExcerptList({ excerpt: { items, total }, empty }: { excerpt: Excerpt; empty: string }): ReactNode {
  if (total === 0) return <p className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">{empty}</p>;
  return (
    <ul className="divide-y rounded-lg border *:px-3.5 *:py-2">
      {items.map(({ text, note, href }, index) => (
        <li key={index} className="wrap-anywhere">
          {href ? (
            <Link href={href} className="rounded-xs text-accent underline-offset-2 hover:underline">
              {text}
            </Link>
          ) : (
            <p className="line-clamp-3">{text}</p>
          )}
          {note && <p className="text-xs text-muted">{note}</p>}
        </li>
      ))}
      {total > items.length && <li className="text-muted">And {formatNumber(total - items.length)} more</li>}
    </ul>
  );
}

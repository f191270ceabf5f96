import { Fragment, type ReactNode } from "react";
import type { Cell, RichCell } from "@/lib/listing/listing";
import { Badge } from "./badge";
import { formatNumber } from "./counts";
import { Link } from "./link";

const richOf = (part: string | number | RichCell): RichCell =>
  typeof part === "object" ? part : { text: typeof part === "number" ? formatNumber(part) : part };

/** A browser would break a date at its hyphens. */
const withWholeDates = (text: string): ReactNode =>
  text.split(/(?<![\w-])(\d{4}-\d\d-\d\d)(?![\w-])/).map((piece, index) =>
    index % 2 ? (
      <span key={index} className="whitespace-nowrap">
        {piece}
      </span>
    ) : (
      piece
    ),
  );

function Part({ text, href, tone, note }: RichCell) {
  const content = tone ? <Badge tone={tone}>{text}</Badge> : withWholeDates(text);
  return (
    <>
      {href ? (
        <Link href={href} className="rounded-xs font-medium text-accent underline-offset-2 hover:underline">
          {content}
        </Link>
      ) : (
        content
      )}
      {note && <span className="block font-sans text-xs whitespace-normal text-muted">{withWholeDates(note)}</span>}
    </>
  );
}

/** `href` is where the cell leads unless it has a link of its own. */
export function CellView({ cell, href, inLines }: { cell: Cell; href?: string; inLines?: boolean }): ReactNode {
  const parts = [cell ?? []]
    .flat()
    .map(richOf)
    .filter((part) => part.text || part.note);
  const [first] = parts;
  if (!first) return href ? <Part text="(blank)" href={href} /> : <span className="text-muted">—</span>;
  if (parts.length === 1) return <Part {...first} href={first.href ?? href} />;
  const stacked = inLines || parts.some((part) => part.note || part.text.length > 40);
  return (
    <span className={stacked ? "grid gap-1" : "inline-flex flex-wrap gap-1"}>
      {parts.map((part, index) => (
        <Fragment key={index}>
          <span>
            <Part {...part} href={part.href ?? (index === 0 ? href : undefined)} />
            {!stacked && !part.tone && index < parts.length - 1 && ","}
          </span>{" "}
        </Fragment>
      ))}
    </span>
  );
}

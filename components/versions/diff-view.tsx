import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { listInWords } from "@/lib/engine/labels";
import type { DiffLine } from "@/lib/versions/diff-lines";

const MOST_ITEMS = 40;

const BADGES = {
  added: <Badge tone="good">Added</Badge>,
  removed: <Badge tone="danger">Removed</Badge>,
  changed: <Badge tone="warning">Changed</Badge>,
  same: null,
};

function Side({ side, children }: { side: "before" | "after"; children: ReactNode }) {
  const Mark = side === "before" ? "del" : "ins";
  return (
    <Mark className={clsx("flex gap-2 rounded-md px-2 py-1 no-underline", side === "before" ? "bg-danger-soft" : "bg-good-soft")}>
      <span aria-hidden className={clsx("font-mono", side === "before" ? "text-danger" : "text-good")}>
        {side === "before" ? "−" : "+"}
      </span>
      <span className="sr-only">{side === "before" ? "Before:" : "After:"}</span>
      <span className="min-w-0">{children}</span>
    </Mark>
  );
}

function Texts({ change, before, after, items }: DiffLine) {
  if (change === "same") return <p className="px-2 py-1 text-muted">{after}</p>;
  const lists = Object.entries({ Added: items?.added ?? [], Removed: items?.removed ?? [] }).filter(([, list]) => list.length);
  return (
    <>
      {before !== undefined && <Side side="before">{before}</Side>}
      {after !== undefined && <Side side="after">{after}</Side>}
      {lists.map(([verb, list]) => (
        <p key={verb} className="px-2 text-xs text-muted">
          {verb}: {listInWords(list, "and", MOST_ITEMS)}
        </p>
      ))}
    </>
  );
}

interface DiffViewProps {
  /** Names the list for screen readers. */
  label: string;
  lines: readonly DiffLine[];
  changesOnly?: boolean;
}

export function DiffView({ label, lines, changesOnly }: DiffViewProps): ReactNode {
  const shown = changesOnly ? lines.filter(({ change }) => change !== "same") : lines;
  if (shown.length === 0) return <p className="text-muted">There is no difference.</p>;
  return (
    <ul aria-label={label} className="divide-y rounded-lg border bg-surface">
      {shown.map((line, index) => (
        <li key={index} className="grid break-inside-avoid gap-x-4 px-3 py-2 wrap-anywhere sm:grid-cols-[13rem_minmax(0,1fr)]">
          <div className="flex h-fit items-center justify-between gap-2 py-1 font-medium">
            {line.label} <span className="shrink-0">{BADGES[line.change]}</span>
          </div>
          <div className="space-y-1">
            <Texts {...line} />
          </div>
        </li>
      ))}
    </ul>
  );
}

"use client";

import { type ReactNode, useState } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import type { TargetResult } from "@/lib/copying/plan-target";
import type { CopyPreview } from "@/lib/copying/preview-copy";
import { countInWords, listInWords } from "@/lib/engine/labels";
import { holderKey } from "@/lib/engine/permissions/versions";
import type { Column, RichCell, Row } from "@/lib/listing/listing";

const FIRST_ROWS = 15;

const LINE_COLUMNS: Column[] = [
  { id: "permission", label: "What is copied" },
  { id: "process", label: "Process" },
  { id: "period", label: "For" },
];

const TARGET_COLUMNS: Column[] = [
  { id: "target", label: "Target" },
  { id: "outcome", label: "Result" },
  { id: "gains", label: "Gains" },
  { id: "loses", label: "Loses" },
  { id: "keeps", label: "Keeps" },
  { id: "notes", label: "Notes", look: "lines" },
];

const OUTCOMES: Record<TargetResult["outcome"], RichCell> = {
  changed: { text: "Changes", tone: "info" },
  unchanged: { text: "Unchanged", tone: "neutral" },
  skipped: { text: "Skipped", tone: "warning" },
};

const rowOf = ({ holder, name, outcome, gains, loses, keeps, notes }: TargetResult): Row => ({
  id: holderKey(holder),
  cells: {
    target: { text: name, note: holder.group === undefined ? undefined : "Group" },
    outcome: OUTCOMES[outcome],
    gains: listInWords(gains, "and"),
    loses: loses.map((text) => ({ text, tone: "danger" })),
    keeps: listInWords(keeps, "and"),
    notes,
  },
});

function Rows({ label, columns, rows }: { label: string; columns: Column[]; rows: Row[] }) {
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <SimpleTable label={label} columns={columns} rows={isWhole ? rows : rows.slice(0, FIRST_ROWS)} />
      {rows.length > FIRST_ROWS && (
        <div>
          <Button onClick={() => setWhole(!isWhole)}>
            {isWhole ? `Show the first ${FIRST_ROWS}` : `Show all ${formatNumber(rows.length)}`}
          </Button>
        </div>
      )}
    </>
  );
}

export function CopyResult({ lines, notes, targets }: CopyPreview): ReactNode {
  const counts = Object.keys(OUTCOMES).flatMap((outcome) => {
    const { length } = targets.filter((target) => target.outcome === outcome);
    return length ? `${formatNumber(length)} ${outcome === "changed" ? "to change" : outcome}` : [];
  });
  const losing = targets.filter(({ loses }) => loses.length > 0).length;
  return (
    <>
      <Rows label="What is copied" columns={LINE_COLUMNS} rows={lines} />
      {notes.length > 0 && <Notice>{notes.join(" ")}</Notice>}
      <p role="status" className="font-medium">
        {countInWords(targets.length, "target")}: {counts.join(", ")}.
        {losing > 0 && <span className="text-danger"> {countInWords(losing, "loses", "lose")} permissions.</span>}
      </p>
      <Rows label="Result per target" columns={TARGET_COLUMNS} rows={targets.map(rowOf)} />
    </>
  );
}

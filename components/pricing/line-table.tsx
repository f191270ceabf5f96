"use client";

import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { DataTable, type RowEditor } from "@/components/data-table/data-table";
import { Button, ButtonLink } from "@/components/ui/button";
import { countInWords, type Noun } from "@/components/ui/counts";
import { FailureNotice } from "@/components/ui/failure-notice";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Failure } from "@/lib/outcome";
import type { listLines } from "@/lib/pricing/list-lines";
import { LineCells } from "./line-cells";
import { type LineEdits, useLineEdits } from "./use-line-edits";

type Page = ResultOf<typeof listLines.show>;

const NOUN: Noun = ["line", "lines"];

function SaveBar({ edits: { count, isSaving, save, discard } }: { edits: LineEdits }) {
  return (
    <div
      role="group"
      aria-label="Unsaved changes"
      className="floating sticky bottom-4 z-20 mx-auto flex w-fit flex-wrap items-center gap-2 py-2 pr-2 pl-3.5"
    >
      <span role="status" className="mr-2 font-medium">
        {countInWords(count, ["unsaved line", "unsaved lines"])}
      </span>
      <Button disabled={isSaving} onClick={discard}>
        Discard
      </Button>
      <Button variant="primary" pending={isSaving} onClick={save}>
        Save
      </Button>
    </div>
  );
}

/** A problem in a field is told beside it. */
const summaryOf = (failure: Failure): Failure =>
  failure.code === "invalid" && failure.problems.every(({ path = [] }) => path.length > 2)
    ? { ...failure, message: "Nothing was saved. Check the marked fields.", problems: [] }
    : failure;

function LineEditor({ page: { list, listing, editable } }: { page: Page }) {
  const edits = useLineEdits(list);
  const { drafts, failure } = edits;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.querySelector<HTMLElement>("input[aria-invalid]:enabled")?.focus(), [failure]);

  // New lines, and edits from other pages, stay in view until they are saved.
  const elsewhere = [...drafts].filter(([row]) => !Object.hasOwn(editable, row));
  const editor: RowEditor = {
    pinned: elsewhere.map(([row]) => row),
    cells: (row, columns) => (
      <LineCells {...{ row, columns, edits }} draft={drafts.get(row) ?? { was: editable[row], typed: editable[row]! }} />
    ),
  };
  const add = (
    <Button
      variant="primary"
      icon="add"
      disabled={edits.isSaving}
      onClick={() => edits.add(Object.values(editable)[0]?.unit ?? "")}
    >
      Add line
    </Button>
  );
  const upload = (
    <ButtonLink href={`${list.href}/import`} icon="import">
      Import
    </ButtonLink>
  );
  const reprice = listing.total > 0 && (
    <ButtonLink href={`${list.href}/reprice`} icon="percent">
      Raise or lower
    </ButtonLink>
  );

  function saveByKey(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || (event.key !== "s" && event.key !== "Enter")) return;
    event.preventDefault();
    edits.save();
  }

  return (
    <div ref={frame} onKeyDown={saveByKey} className="min-w-0 space-y-3">
      {listing.rows.length + elsewhere.length > 0 && (
        <p className="text-xs text-muted max-sm:hidden print:hidden">
          Type in any cell. Enter and the arrow keys move up and down, Esc restores a cell, and Ctrl+S or ⌘S saves.
        </p>
      )}
      {failure && (
        <FailureNotice
          failure={summaryOf(failure)}
          action={failure.code === "stale" && <Button onClick={edits.catchUp}>Load the latest, keep my edits</Button>}
        />
      )}
      <DataTable
        listing={listing}
        noun={NOUN}
        exportPath={`${list.href}/export`}
        editor={editor}
        toolbar={
          <div className="flex flex-wrap gap-2">
            {add}
            {upload}
            {reprice}
          </div>
        }
        empty={{
          icon: "prices",
          title: "No lines yet",
          description: "Import a CSV or Excel file with an item and a price in each row, or add lines one by one.",
        }}
      />
      {edits.count > 0 && <SaveBar edits={edits} />}
    </div>
  );
}

export function LineTable({ page }: { page: Page }): ReactNode {
  const { list, listing } = page;
  if (list.may.update && !listing.query.print) return <LineEditor key={list.id} page={page} />;
  const empty = {
    icon: "prices",
    title: "No lines yet",
    description: "They will show here once the list's owner adds them.",
  } as const;
  return <DataTable listing={listing} noun={NOUN} exportPath={`${list.href}/export`} empty={empty} />;
}

import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { TableFrame } from "@/components/data-table/table-frame";
import { countInWords, formatNumber } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import { ProblemList } from "@/components/ui/problem-list";
import type { Tally } from "@/lib/bundle/write-report";
import { capitalize } from "@/lib/engine/labels";
import type { FileImportResult } from "@/lib/exchange/import-file";
import type { Inspection } from "@/lib/exchange/inspect-file";
import { placeOf } from "@/lib/model/parse";
import { MOST_PROBLEMS } from "@/lib/exchange/limits";
import type { Failure } from "@/lib/outcome";

/** Messages name the command line's flags, for which this screen has controls. */
const withoutFlags = (message: string): string => message.replace(/ \(--[^)]*\)/g, "");

const COUNTS = ["added", "changed", "removed", "unchanged"] as const;

export function Tallies({ label, tallies }: { label: string; tallies: readonly Tally[] }): ReactNode {
  return (
    <SimpleTable
      label={label}
      columns={[{ id: "of", label }, ...COUNTS.map((id) => ({ id, label: capitalize(id), look: "number" as const }))]}
      rows={tallies.map((tally) => ({
        id: tally.of,
        cells: { of: capitalize(tally.plural), ...Object.fromEntries(COUNTS.map((id) => [id, tally[id] || undefined])) },
      }))}
      empty="The file has nothing to import."
    />
  );
}

export function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  const lines = notes.map((note) => ({ message: withoutFlags(note) }));
  return lines.length > 0 && <Notice>{lines.length > 1 ? <ProblemList problems={lines} /> : lines[0]!.message}</Notice>;
}

interface FirstRowsProps {
  read: NonNullable<FileImportResult["table"]>;
  columns: NonNullable<Inspection["table"]>["columns"];
}

export function FirstRows({ read: { firstRows, rowCount, ...read }, columns }: FirstRowsProps): ReactNode {
  if (rowCount === 0) return null;
  const some = rowCount > firstRows.length ? `The first ${firstRows.length} of ` : "";
  return (
    <div className="space-y-1.5">
      <p className="text-muted">{`${some}${countInWords(rowCount, ["row", "rows"])}, as read`}</p>
      <SimpleTable
        label="First rows"
        columns={[
          { id: "*", label: "Row", look: "code" },
          ...read.columns.map((id) => ({ id, label: columns.find((column) => column.id === id)?.label ?? id })),
        ]}
        rows={firstRows.map(({ line, values }) => ({ id: String(line), cells: { ...values, "*": String(line) } }))}
      />
    </div>
  );
}

export function Problems({ failure }: { failure: Failure }): ReactNode {
  const problems = failure.problems.filter((problem) => placeOf(problem) || problem.message !== failure.message);
  const isOnlyOne = problems.length === 1 && failure.message.endsWith(problems[0]!.message);
  return (
    <>
      <Notice tone="danger" title={isOnlyOne ? "1 problem was found." : withoutFlags(failure.message)}>
        {failure.code !== "fault" &&
          failure.code !== "unavailable" &&
          `Nothing was saved.${problems.length ? " Correct the file and choose it again, or change the choices above." : ""}`}
      </Notice>
      {problems.length > 0 && (
        <TableFrame label="Problems" className="max-h-96">
          <thead>
            <tr>
              <th scope="col" className="sm:w-72">
                Where
              </th>
              <th scope="col">Problem</th>
            </tr>
          </thead>
          <tbody>
            {problems.map((problem, index) => (
              <tr key={index}>
                <td className="min-w-28 font-medium wrap-anywhere">{placeOf(problem)}</td>
                <td className="wrap-anywhere">{withoutFlags(problem.message)}</td>
              </tr>
            ))}
          </tbody>
        </TableFrame>
      )}
      {problems.length >= MOST_PROBLEMS && <p className="text-muted">Only the first {formatNumber(MOST_PROBLEMS)} are listed.</p>}
    </>
  );
}

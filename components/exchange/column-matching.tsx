import type { ReactNode } from "react";
import { TableFrame } from "@/components/data-table/table-frame";
import { Select } from "@/components/form/controls";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { ProblemList } from "@/components/ui/problem-list";
import type { Inspection } from "@/lib/exchange/inspect-file";
import type { ReadingChoices } from "./use-import";

/** No column's id has a star. */
const IGNORE = "*";

interface ColumnMatchingProps {
  table: NonNullable<Inspection["table"]>;
  matching: ReadingChoices["matching"];
  onChange: (matching: ReadingChoices["matching"]) => void;
}

export function ColumnMatching({
  table: { headers, columns, problems },
  matching = {},
  onChange,
}: ColumnMatchingProps): ReactNode {
  const options = [
    { value: IGNORE, label: "Ignore this column" },
    ...columns.map(({ id, label, required }) => ({ value: id, label: required ? `${label} (required)` : label })),
  ];
  const unmatched = headers.filter(({ position }) => problems.some(({ path }) => path?.[1] === position));
  // A header that is merely unknown is explained by its own row.
  const general = problems.filter(({ message }) => !message.includes("is not a known column"));
  const ignoreUnmatched = () =>
    onChange({ ...matching, ...Object.fromEntries(unmatched.map(({ position }) => [position, null])) });
  return (
    <>
      <TableFrame label="Column matching">
        <thead>
          <tr>
            <th scope="col">In the file</th>
            <th scope="col" className="max-sm:hidden">
              Sample values
            </th>
            <th scope="col" className="sm:w-72">
              Import as
            </th>
          </tr>
        </thead>
        <tbody>
          {headers.map((header) => {
            const { position, text, samples, columnId } = header;
            const name = text || `Column ${position + 1}`;
            const value = matching[position] === null ? IGNORE : (matching[position] ?? columnId ?? "");
            return (
              <tr key={position} className="*:align-middle">
                <td className="wrap-anywhere">
                  <span className="font-medium">{name}</span>
                  <span className="line-clamp-1 text-xs text-muted sm:hidden">{samples.join(" · ")}</span>
                </td>
                <td className="text-muted max-sm:hidden">
                  <span className="line-clamp-1 wrap-anywhere">{samples.join(" · ") || "—"}</span>
                </td>
                <td className="min-w-44 py-1">
                  <Select
                    aria-label={`Import ${name} as`}
                    aria-invalid={unmatched.includes(header) || undefined}
                    options={options}
                    placeholder={value === "" ? "Choose…" : undefined}
                    value={value}
                    onChange={({ target }) =>
                      onChange({ ...matching, [position]: target.value === IGNORE ? null : target.value })
                    }
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </TableFrame>
      {problems.length > 0 && (
        <Notice
          tone="warning"
          title={unmatched.length ? "Say what each marked column is, or ignore it." : "The table lacks a column that it needs."}
          action={unmatched.length > 0 && <Button onClick={ignoreUnmatched}>Ignore the marked columns</Button>}
        >
          {general.length > 0 && <ProblemList problems={general} />}
        </Notice>
      )}
    </>
  );
}

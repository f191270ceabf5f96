import { clsx } from "clsx";
import { type KeyboardEvent, type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";
import type { Column } from "@/lib/listing/listing";
import { lineInWords } from "@/lib/model/price-line";
import type { LineDraft, LineEdits, LineField } from "./use-line-edits";

interface LineCellsProps {
  row: string;
  draft: LineDraft;
  columns: readonly Column[];
  edits: LineEdits;
}

const WIDTHS: Record<LineField, string> = {
  item: "min-w-28",
  unit: "w-40",
  quantity: "w-44",
  price: "w-52 min-w-24",
};

/** As in a spreadsheet, Enter and the arrows move within a column. */
function moveFocus(input: HTMLInputElement, step: number): boolean {
  const inputs = [...input.closest("table")!.querySelectorAll<HTMLInputElement>(`input[name="${input.name}"]:enabled`)];
  const next = inputs[inputs.indexOf(input) + step];
  next?.focus();
  next?.select();
  return next !== undefined;
}

/** The cells of one line, as fields. */
export function LineCells({ row, draft, columns, edits }: LineCellsProps): ReactNode {
  const { was, typed, isRemoved, errors } = draft;
  const name = was ? lineInWords(was) : `new line ${row.replace("new ", "")}`;
  const errorId = useId();
  const type = (field: LineField, text: string) =>
    edits.change(row, { ...draft, typed: { ...typed, [field]: text }, errors: { ...errors, [field]: undefined } });

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>, field: LineField) {
    const { key, shiftKey, ctrlKey, metaKey, currentTarget, nativeEvent } = event;
    if (nativeEvent.isComposing || ctrlKey || metaKey) return;
    const isLastNew = !was && [...edits.drafts].findLast(([, other]) => !other.was)?.[0] === row;
    if (key === "Escape" && was) type(field, was[field]);
    else if (key === "Enter" && !shiftKey && field === "price" && isLastNew && typed.item) edits.add(typed.unit);
    else if (key === "ArrowUp" || (key === "Enter" && shiftKey)) moveFocus(currentTarget, -1);
    else if (key === "ArrowDown" || key === "Enter") moveFocus(currentTarget, 1);
    else return;
    event.preventDefault();
  }

  return (
    <>
      {columns.map(({ id, label, look }) => {
        const field = id as LineField;
        const error = errors?.[field];
        return (
          <td key={id} className={clsx("px-1! py-0.5!", WIDTHS[field])}>
            <input
              name={field}
              aria-label={`${label} of ${name}`}
              aria-invalid={error ? true : undefined}
              aria-describedby={error && `${errorId}-${field}`}
              autoComplete="off"
              spellCheck={false}
              autoFocus={!was && field === "item" && typed.item === ""}
              inputMode={look === "number" ? "decimal" : undefined}
              disabled={isRemoved}
              readOnly={edits.isSaving}
              value={typed[field]}
              onChange={(event) => type(field, event.target.value)}
              onKeyDown={(event) => onKeyDown(event, field)}
              className={clsx(
                "h-8 w-full scroll-mb-20 rounded-md border px-2 -outline-offset-1 disabled:text-muted disabled:line-through",
                look === "number" ? "text-right tabular-nums" : look === "code" && "font-mono text-xs",
                error
                  ? "border-danger"
                  : typed[field] !== was?.[field]
                    ? "border-control bg-accent-soft"
                    : "border-transparent hover:border-control",
              )}
            />
            {error && (
              <p id={`${errorId}-${field}`} className="px-2 py-1 text-xs font-medium wrap-anywhere text-danger">
                {error}
              </p>
            )}
          </td>
        );
      })}
      <td className="px-1! py-1! print:hidden">
        <Button
          variant="ghost"
          size="small"
          icon={isRemoved ? "undo" : "delete"}
          aria-label={`${isRemoved ? "Keep" : "Remove"} ${name}`}
          disabled={edits.isSaving}
          onClick={() => (was ? edits.change(row, { ...draft, isRemoved: !isRemoved }) : edits.drop(row))}
        />
      </td>
    </>
  );
}

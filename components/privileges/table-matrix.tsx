"use client";

import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { TableFrame } from "@/components/data-table/table-frame";
import { Dialog } from "@/components/ui/dialog";
import { Icon } from "@/components/ui/icon";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { Editing } from "@/lib/privileges/editing-choices";
import type { TableView } from "@/lib/privileges/view-table";
import { CellContent } from "./cell-content";
import { CellForm } from "./cell-form";

const MOST_SIDE_BY_SIDE = 5;
const BAND = 4;

/** Many actions continue below, four at a time, so that a table fits a screen and a sheet of paper. */
function bandsOf(count: number): number[][] {
  const columns = [...Array(count).keys()];
  if (count <= MOST_SIDE_BY_SIDE) return [columns];
  return columns.filter((column) => column % BAND === 0).map((first) => columns.slice(first, first + BAND));
}

/** Roles by actions. With `editing`, each cell opens its form. */
export function TableMatrix({ table, editing }: { table: TableView; editing?: Editing }): ReactNode {
  const hydrated = useHydrated();
  // By name, as a refresh may bring lines and columns that others have added.
  const [open, setOpen] = useState<{ role?: string; label: string; action: TableView["actions"][number] }>();
  const { name, actions, lines } = table;
  const mayEdit = editing && table.remains;
  const opened =
    open && lines.find(({ role }) => role === open.role)?.cells[actions.findIndex(({ value }) => value === open.action.value)];
  if (lines.length === 0)
    return (
      <p className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">It names no role, so it gives nothing.</p>
    );

  return (
    <>
      {bandsOf(actions.length).map((band, number) => (
        <TableFrame
          key={number}
          label={number ? `${name}, continued (${number})` : name}
          className="break-inside-avoid *:min-w-160 *:table-fixed print:*:min-w-0"
        >
          <thead>
            <tr>
              <th scope="col" className="sticky left-0 z-1 w-28 sm:w-48">
                Role
              </th>
              {band.map((column) => (
                <th key={column} scope="col" className="whitespace-normal wrap-anywhere">
                  {actions[column]!.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ role, label, cells }) => (
              <tr key={role ?? ""} className="hover:bg-transparent last:*:border-b-0">
                <th
                  scope="row"
                  className="sticky left-0 z-1 bg-surface py-2 align-top text-sm whitespace-normal wrap-anywhere text-ink print:py-1 print:text-xs"
                >
                  {label}
                </th>
                {band.map((column) => (
                  <td key={column} className={clsx("wrap-anywhere", mayEdit && "group relative hover:bg-hover")}>
                    <CellContent cell={cells[column]!} />
                    {mayEdit && (
                      <button
                        type="button"
                        aria-label={`Edit ${label}, ${actions[column]!.label}`}
                        disabled={!hydrated}
                        onClick={() => setOpen({ role, label, action: actions[column]! })}
                        className="absolute inset-0 flex justify-end p-1 text-transparent -outline-offset-2 group-hover:text-muted focus-visible:text-muted print:hidden"
                      >
                        <Icon name="edit" className="size-3" />
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </TableFrame>
      ))}
      {mayEdit && (
        <Dialog
          wide
          title={`${open?.label}, ${open?.action.label}`}
          description={table.title}
          open={open !== undefined}
          onOpenChange={() => setOpen(undefined)}
        >
          {open && (
            <CellForm
              table={table}
              role={open.role}
              action={open.action.value}
              clauses={opened?.clauses ?? []}
              editing={editing}
            />
          )}
        </Dialog>
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { CellView } from "@/components/ui/cell-view";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Editing } from "@/lib/privileges/editing-choices";
import type { listTables } from "@/lib/privileges/list-tables";
import type { TableView } from "@/lib/privileges/view-table";
import { AddPrivilege } from "./add-privilege";
import { Badges } from "./badges";
import { NewTable } from "./new-table";
import { PrivilegesFrame } from "./privileges-frame";
import { TableMatrix } from "./table-matrix";

function TitledTable({ table, editing }: { table: TableView; editing?: Editing }) {
  return (
    <div className="flex min-w-0 break-inside-avoid flex-col gap-1.5">
      <div className="flex min-h-7 flex-wrap items-center gap-x-2">
        <h3 className="font-medium wrap-anywhere">
          <Link href={table.href} className="rounded-xs text-accent underline-offset-2 hover:underline">
            {table.name}
          </Link>
        </h3>
        {table.governs !== table.name && <span className="text-xs text-muted">{table.governs}</span>}
        <Badges badges={table.badges} />
        <span className="ml-auto">{editing && table.remains && <AddPrivilege table={table} editing={editing} />}</span>
      </div>
      <TableMatrix table={table} editing={editing} />
    </div>
  );
}

export function AreaTables({ report }: { report: ResultOf<typeof listTables.show> }): ReactNode {
  const { area, sections, editing, types } = report;
  const marked = sections.flatMap(({ tables }) => tables).filter(({ badges }) => badges.length > 0);
  const create = types && <NewTable types={types} />;
  return (
    <PrivilegesFrame report={report} area={area}>
      {editing && sections.length > 0 && (
        <p className="text-muted print:hidden">Select a cell to edit it, or a table&apos;s name to compare and restore it.</p>
      )}
      {marked.length > 0 && area !== "own" && (
        <div className="flex flex-wrap gap-x-2">
          <span className="text-muted">Not as shipped, or pending:</span>
          <CellView cell={marked.map(({ name, href }) => ({ text: name, href }))} />
        </div>
      )}
      {sections.map(({ label, tables }) => (
        <Section key={label} title={label} actions={create}>
          {tables.map((table) => (
            <TitledTable key={table.id} table={table} editing={editing} />
          ))}
        </Section>
      ))}
      {sections.length === 0 && (
        <EmptyState
          icon="columns"
          title={report.at ? "No tables at that time" : "No tables of your own yet"}
          description={
            report.at
              ? "Choose another date."
              : "A security administrator makes one for a record type of your own, or to add to a built-in area."
          }
          action={create}
        />
      )}
    </PrivilegesFrame>
  );
}

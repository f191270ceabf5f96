import type { ReactNode } from "react";
import { deleteTable, restoreTable } from "@/app/actions/privileges";
import { ActionButton } from "@/components/ui/action-button";
import { CellView } from "@/components/ui/cell-view";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { Section } from "@/components/ui/section";
import { DiffView } from "@/components/versions/diff-view";
import type { ResultOf } from "@/lib/guard/use-case";
import type { showTable } from "@/lib/privileges/show-table";
import { AddPrivilege } from "./add-privilege";
import { Badges } from "./badges";
import { PendingPrivileges } from "./pending-privileges";
import { ScopeLegend } from "./scope-legend";
import { TableMatrix } from "./table-matrix";

type Page = ResultOf<typeof showTable>;

function Actions({ table: { id, title }, area, editing, mayRestore, mayDelete }: Page) {
  const target = { id, startedFrom: editing?.revision };
  return (
    <>
      <PrintButton />
      {mayRestore && (
        <ActionButton
          icon="undo"
          action={restoreTable.bind(null, target)}
          confirm={{
            title: `Restore ${title} as shipped?`,
            description:
              "Every edit of this table goes, pending ones too. Its scopes stay as they are. It counts once it is applied.",
          }}
          successMessage="Restored"
        >
          Restore
        </ActionButton>
      )}
      {mayDelete && (
        <ActionButton
          icon="delete"
          action={deleteTable.bind(null, target)}
          confirm={{
            title: `Delete the table ${title}?`,
            description: "What it allows and what it refuses end once this is applied. Earlier dates still show it.",
            danger: true,
          }}
          successMessage="Deleted"
          hrefAfter={area.href}
        >
          Delete
        </ActionButton>
      )}
    </>
  );
}

export function TablePage({ page }: { page: Page }): ReactNode {
  const { table, area, asOf, siblings, differences, editedScopes, editing } = page;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: `Privilege Tables: ${area.label}`, href: area.href }]}
        title={table.name}
        badges={<Badges badges={table.badges} />}
        description={
          <>
            Table <code>{table.id}</code>. Governs: {table.governs}.
          </>
        }
        actions={<Actions {...page} />}
      />
      {asOf && <Notice title={`As of ${asOf}`} />}
      <PendingPrivileges pending={page.pending} />
      <Section title="Privileges" actions={editing && table.remains && <AddPrivilege table={table} editing={editing} />}>
        <TableMatrix table={table} editing={editing} />
        {siblings.length > 0 && (
          <div className="flex flex-wrap gap-x-2">
            <span className="text-muted">Counts together with:</span> <CellView cell={siblings} />
          </div>
        )}
      </Section>
      {differences && (
        <Section title="Differences from the shipped table" description="From what this release ships to what is applied.">
          <DiffView label="Differences from the shipped table" lines={differences} changesOnly />
          {editedScopes.length > 0 && (
            <div className="flex flex-wrap gap-x-2">
              <span className="text-muted">It also depends on scopes that were edited:</span> <CellView cell={editedScopes} />
            </div>
          )}
        </Section>
      )}
      <ScopeLegend legend={page.legend} />
    </>
  );
}

import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { withParameters } from "@/lib/links";
import type { RecordTable } from "@/lib/records/record-table";
import { PrintLock } from "./print-lock";
import { RecordRows } from "./record-rows";

interface RecordListProps {
  /** `owner` is the record that all of these follow. */
  table: RecordTable & { owner?: { id: string; label: string; href: string } };
  description?: string;
  actions?: ReactNode;
}

export function RecordList({ table, description, actions }: RecordListProps): ReactNode {
  const { title, type, may, owner } = table;
  const create = may.create && (
    <ButtonLink href={withParameters(`${type.href}/new`, { of: owner?.id })} variant="primary" icon="add">
      New {type.noun[0]}
    </ButtonLink>
  );
  const empty = {
    title: `No ${type.noun[1]} to show`,
    description: may.create
      ? "There are none yet that you may see."
      : "There are none that you may see. If you expected some, ask a security administrator.",
    action: (create || may.import) && (
      <>
        {create}
        {may.import && (
          <ButtonLink href="/exchange" icon="import">
            Import a file
          </ButtonLink>
        )}
      </>
    ),
  };
  return (
    <PrintLock open={may.print} what={type.noun[1]}>
      <PageHeader
        breadcrumbs={owner && [owner]}
        title={title}
        description={owner ? `Only those of ${owner.label}.` : description}
        actions={
          <>
            {actions}
            {may.print && <PrintButton />}
            {create}
          </>
        }
      />
      <RecordRows table={table} empty={empty} />
    </PrintLock>
  );
}

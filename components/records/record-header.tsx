import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { CellView } from "@/components/ui/cell-view";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import type { RecordView } from "@/lib/records/show-record";
import { DeleteRecordButton } from "./delete-record-button";

interface RecordHeaderProps {
  record: RecordView;
  badges?: ReactNode;
  actions?: ReactNode;
  insteadOfDeleting?: ReactNode;
}

export function RecordHeader({ record, badges, actions, insteadOfDeleting }: RecordHeaderProps): ReactNode {
  const { type, id, title, href, access, auditHref, may } = record;
  return (
    <PageHeader
      breadcrumbs={[{ label: type.plural, href: type.href }]}
      title={title}
      badges={access ? <CellView cell={access.level} /> : badges}
      actions={
        <>
          {auditHref && (
            <ButtonLink href={auditHref} icon="who-can">
              {access ? "Authorized Employees" : "Who Can"}
            </ButtonLink>
          )}
          {actions}
          {may.print && <PrintButton />}
          {/* Taking the other way out closes the dialog. */}
          {may.delete && (
            <DeleteRecordButton key={String(!insteadOfDeleting)} {...{ type, id, title }} instead={insteadOfDeleting} />
          )}
          {may.write && (
            <ButtonLink href={`${href}/edit`} variant="primary" icon="edit">
              Edit
            </ButtonLink>
          )}
        </>
      }
    />
  );
}

import type { ReactNode } from "react";
import { RecordTree } from "@/components/trees/record-tree";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { withParameters } from "@/lib/links";
import type { RecordTable } from "@/lib/records/record-table";
import type { Branch } from "@/lib/trees/branches";
import { PrintLock } from "./print-lock";
import { RecordRows } from "./record-rows";

interface RecordListProps {
  /** `owner` is the record that all of these refer to. A type that forms a tree has `tree`, with `first` where that is shown. */
  table: RecordTable & {
    owner?: { id: string; by?: string; label: string; href: string };
    tree?: { first?: Branch; revision: number };
  };
  description?: string;
  actions?: ReactNode;
  createLabel?: string;
  /** Notices above the table. */
  children?: ReactNode;
}

export function RecordList({ table, description, actions, createLabel, children }: RecordListProps): ReactNode {
  const { title, type, may, owner, tree } = table;
  const first = tree?.first?.nodes.length ? tree.first : undefined;
  const create = may.create && (
    <ButtonLink href={withParameters(`${type.href}/new`, { of: owner?.id, by: owner?.by })} variant="primary" icon="add">
      {createLabel ?? `New ${type.noun[0]}`}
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
      {children}
      {tree && (first || !tree.first) && (
        <LinkTabs
          label="Views"
          tabs={[
            { label: "Tree", href: type.href, current: first !== undefined },
            { label: "List and search", href: withParameters(type.href, { view: "list" }), current: first === undefined },
          ]}
        />
      )}
      {first ? (
        <RecordTree key={type.id} type={type} first={first} revision={tree!.revision} />
      ) : (
        <RecordRows table={table} empty={empty} />
      )}
    </PrintLock>
  );
}

"use client";

import type { ReactNode } from "react";
import { deleteRecords } from "@/app/actions/records";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import type { EmptyStateProps } from "@/components/ui/empty-state";
import { withParameters } from "@/lib/links";
import type { RecordTable } from "@/lib/records/record-table";

interface RecordRowsProps {
  table: RecordTable;
  empty: EmptyStateProps;
  /** What narrows the export, where the page's own URL does not say. */
  within?: Record<string, string>;
  /** In place of deleting. */
  bulkActions?: readonly BulkAction[];
}

export function RecordRows({ table: { type, listing, may }, empty, within = {}, bulkActions }: RecordRowsProps): ReactNode {
  const deletion: BulkAction = {
    label: "Delete",
    danger: true,
    confirm: "If one of them cannot be deleted, none is. Audits of earlier dates still show them.",
    done: "Deleted",
    run: (ids) => deleteRecords({ type: type.id, ids }),
  };
  return (
    <DataTable
      listing={listing}
      noun={type.noun}
      exportPath={may.print ? withParameters(`${type.href}/export`, within) : undefined}
      empty={empty}
      bulkActions={bulkActions ?? (may.delete ? [deletion] : [])}
    />
  );
}

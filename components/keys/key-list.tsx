"use client";

import type { ReactNode } from "react";
import { revokeKeys } from "@/app/actions/keys";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import type { Listing } from "@/lib/listing/listing";

const REVOKE: BulkAction = {
  label: "Revoke",
  danger: true,
  confirm: "Whatever uses them is turned away from its next request on. This cannot be undone.",
  done: "Revoked",
  run: (ids) => revokeKeys({ ids }),
};

export function KeyList({ listing, mayRevoke }: { listing: Listing; mayRevoke?: boolean }): ReactNode {
  return (
    <DataTable
      listing={listing}
      noun={["key", "keys"]}
      exportPath="/keys/export"
      bulkActions={mayRevoke ? [REVOKE] : undefined}
      empty={{
        icon: "key",
        title: "No API keys yet",
        description: "An application needs one to ask Ambit. A security administrator makes it with New key.",
      }}
    />
  );
}

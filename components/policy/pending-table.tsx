"use client";

import type { ReactNode } from "react";
import { applyChanges, discardChanges } from "@/app/actions/policy";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { ButtonLink } from "@/components/ui/button";
import type { Listing } from "@/lib/listing/listing";
import { APPLY_MEANS, DISCARD_MEANS } from "./consequences";

interface PendingTableProps {
  listing: Listing;
  seen: number;
  last?: { at: string; by: string };
  mayApply: boolean;
  mayDiscard: boolean;
}

export function PendingTable({ listing, seen, last, mayApply, mayDiscard }: PendingTableProps): ReactNode {
  const apply: BulkAction = {
    label: "Apply",
    confirm: APPLY_MEANS,
    done: "Applied",
    preview: (ids) => <ImpactPreview changes={ids} />,
    run: (ids) => applyChanges({ ids, seen, previewed: true }),
  };
  const discard: BulkAction = {
    label: "Discard",
    danger: true,
    confirm: DISCARD_MEANS,
    done: "Discarded",
    run: (ids) => discardChanges({ ids, seen }),
  };
  return (
    <DataTable
      listing={listing}
      noun={["change", "changes"]}
      exportPath="/apply/export"
      bulkActions={[...(mayApply ? [apply] : []), ...(mayDiscard ? [discard] : [])]}
      empty={{
        icon: "apply",
        title: "Nothing is waiting to be applied",
        description: last ? `Policy was last applied on ${last.at}, by ${last.by}.` : "No policy has been applied yet.",
        action: (
          <>
            <ButtonLink href="/permissions">Permissions</ButtonLink>
            <ButtonLink href="/authorizations">Employee Authorizations</ButtonLink>
          </>
        ),
      }}
    />
  );
}

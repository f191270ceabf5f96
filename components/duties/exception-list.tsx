"use client";

import type { ReactNode } from "react";
import { withdrawExceptions } from "@/app/actions/duties";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import type { Listing } from "@/lib/listing/listing";

const WITHDRAW: BulkAction = {
  label: "Withdraw",
  danger: true,
  confirm: "Their conflicts are open again at once. Reports about earlier dates still show the exceptions.",
  done: "Withdrawn",
  run: (ids) => withdrawExceptions({ ids }),
};

export function ExceptionList({ listing, mayChange }: { listing: Listing; mayChange: boolean }): ReactNode {
  return (
    <DataTable
      listing={listing}
      noun={["exception", "exceptions"]}
      exportPath="/duty-exceptions/export"
      bulkActions={mayChange ? [WITHDRAW] : []}
      empty={{
        title: "No exceptions",
        description: "An exception is made from its conflict.",
        action: <ButtonLink href="/duties">See the conflicts</ButtonLink>,
      }}
    />
  );
}

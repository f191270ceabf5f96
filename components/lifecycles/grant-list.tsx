"use client";

import type { ReactNode } from "react";
import { endGrants } from "@/app/actions/lifecycles";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import type { ListingPage } from "@/lib/listing/define-listing";
import { ListFrame } from "./list-frame";

const END: BulkAction = {
  label: "End",
  danger: true,
  confirm: "The grantees lose these accesses at once, unless an entry gives them too.",
  done: "Ended",
  run: (ids) => endGrants({ ids }),
};

export function GrantList({ mayEnd, ...page }: ListingPage & { mayEnd: boolean }): ReactNode {
  return <ListFrame {...page} path="/grants" bulkActions={mayEnd ? [END] : []} />;
}

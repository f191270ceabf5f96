import type { ReactNode } from "react";
import type { Cell } from "@/lib/listing/listing";
import { CellView } from "./cell-view";

/** Give `value` for data, or `node` for anything else. */
export interface Description {
  label: string;
  value?: Cell;
  node?: ReactNode;
}

export function DescriptionList({ items }: { items: readonly Description[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(min(45%,13rem),1fr))] gap-x-6 gap-y-4">
      {items.map(({ label, value, node }, index) => (
        <div key={index} className="min-w-0 break-inside-avoid wrap-anywhere">
          <dt className="text-xs text-muted">{label}</dt>
          <dd className="mt-1">{node ?? <CellView cell={value} />}</dd>
        </div>
      ))}
    </dl>
  );
}

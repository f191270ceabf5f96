import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { CellView } from "@/lib/privileges/view-table";

export function CellContent({ cell: { sayings, pending, shipped } }: { cell: CellView }): ReactNode {
  return (
    <span className="grid justify-items-start gap-1">
      {sayings.length === 0 && <span className="text-muted">No</span>}
      {sayings.map(({ text, refuses, overruled, from }, index) => (
        <span key={index}>
          <span className={clsx(refuses && "font-medium text-danger", overruled && "text-muted line-through")}>{text}</span>{" "}
          {overruled && <span className="sr-only">(overruled)</span>}
          {from && <span className="block text-xs text-muted">{from} </span>}
        </span>
      ))}
      {shipped && <span className="rounded-sm bg-info-soft px-1 text-xs text-info">Shipped: {shipped} </span>}
      {pending && <span className="rounded-sm bg-warning-soft px-1 text-xs font-medium text-warning">Pending: {pending}</span>}
    </span>
  );
}

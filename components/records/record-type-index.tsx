import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Card } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { listRecordTypes } from "@/lib/records/list-record-types";

export function RecordTypeIndex({ groups }: { groups: ResultOf<typeof listRecordTypes> }): ReactNode {
  if (groups.length === 0) {
    return (
      <EmptyState
        icon="lock"
        title="No records are open to you"
        description="Records need a permission, whatever your roles. A security administrator assigns one and applies it."
        action={<ButtonLink href="/">Go to your home page</ButtonLink>}
      />
    );
  }
  return (
    <div className="columns-xs gap-4">
      {groups.map(({ heading, types }) => (
        <Card key={heading} className="mb-4 break-inside-avoid">
          <h2 className="mb-1.5 font-semibold">{heading}</h2>
          <ul className="-mx-2">
            {types.map(({ id, href, plural, count }) => (
              <li key={id}>
                <Link href={href} className="flex justify-between gap-4 rounded-md px-2 py-1.5 hover:bg-hover">
                  {plural} <span className="text-muted tabular-nums">{formatNumber(count)}</span>
                </Link>
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </div>
  );
}

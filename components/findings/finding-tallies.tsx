import type { ReactNode } from "react";
import { Stat } from "@/components/ui/stat";
import type { Tally } from "@/lib/findings/list-findings";

export function FindingTallies({ tallies }: { tallies: readonly Tally[] }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(45%,10rem),1fr))] gap-3 *:flex *:flex-col *:justify-between print:hidden">
      {tallies.map(({ heading, count, href }) => (
        <Stat key={href} label={heading} value={count} href={href} />
      ))}
    </div>
  );
}

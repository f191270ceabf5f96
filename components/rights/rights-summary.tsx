import type { ReactNode } from "react";
import { Card } from "@/components/ui/section";
import type { RightsView } from "@/lib/rights/rights-view";
import { TrailView } from "./trail-view";
import { CardRow, VerdictList } from "./verdict-list";

export function RightsSummary({ rights: { groups, grounds, trails } }: { rights: RightsView }): ReactNode {
  const why = grounds.length + trails.length > 0 && (
    <Card className="space-y-3">
      <h3 className="font-medium">Why</h3>
      {trails.map((trail, index) => (
        <TrailView key={index} trail={trail} />
      ))}
      <ul className="space-y-1 text-muted wrap-anywhere empty:hidden">
        {grounds.map((ground) => (
          <li key={ground}>{ground}.</li>
        ))}
      </ul>
    </Card>
  );
  return (
    <>
      {trails.length > 0 && why}
      <CardRow>
        {trails.length === 0 && why}
        {groups.map((group) => (
          <VerdictList key={group.title} {...group} />
        ))}
      </CardRow>
    </>
  );
}

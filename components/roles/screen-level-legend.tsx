import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/section";
import { SCREEN_LEVELS } from "@/lib/engine/model";
import { SCREEN_LEVEL_MEANINGS, screenLevelCell } from "@/lib/roles/screen-level-words";

export function ScreenLevelLegend(): ReactNode {
  return (
    <Card className="space-y-3 text-xs">
      <dl className="grid grid-cols-[repeat(auto-fit,minmax(7.5rem,1fr))] gap-x-4 gap-y-3">
        <div>
          <dt className="text-xs/5 font-medium">Not set</dt>
          <dd className="mt-1 text-muted">Their other roles decide, or else the default</dd>
        </div>
        {SCREEN_LEVELS.map((level) => (
          <div key={level}>
            <dt>
              <Badge tone={screenLevelCell(level).tone}>{screenLevelCell(level).text}</Badge>
            </dt>
            <dd className="mt-1 text-muted">{SCREEN_LEVEL_MEANINGS[level]}</dd>
          </div>
        ))}
      </dl>
      <p className="border-t pt-3 text-muted">
        A person has the highest level that any of their roles sets, so No Permission in one role does not undo another. A level
        reaches only the records that their data permissions allow. Tasks take Modify, or Print if they only view.
      </p>
    </Card>
  );
}

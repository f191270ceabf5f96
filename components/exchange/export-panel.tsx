"use client";

import { useState, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/section";
import type { OfferedKind } from "@/lib/exchange/show-exchange";
import { exportHref } from "./export-href";
import { LabelledSelect } from "./labelled-select";

export function ExportPanel({ kinds, chosen }: { kinds: readonly OfferedKind[]; chosen?: string }): ReactNode {
  const [as, setAs] = useState((kinds.find(({ id }) => id === chosen) ?? kinds[0])?.id);
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <Card className="flex flex-col items-start justify-between gap-3">
        <div>
          <h3 className="font-medium">Everything</h3>
          <p className="text-muted">
            The directory, records, settings and applied policy in one file. It holds no history, passwords or pending changes.
          </p>
        </div>
        <ButtonLink download icon="export" href={exportHref({})}>
          Bundle (JSON)
        </ButtonLink>
      </Card>
      <Card className="flex flex-col justify-between gap-3">
        <div className="flex flex-wrap items-end gap-2">
          <LabelledSelect
            label="One table"
            options={kinds.map(({ id, label }) => ({ value: id, label }))}
            value={as}
            onChange={setAs}
          />
          {["xlsx", "csv"].map((format) => (
            <ButtonLink key={format} download icon="export" href={exportHref({ as, format })}>
              {format.toUpperCase()}
            </ButtonLink>
          ))}
        </div>
        <p className="text-muted">
          {as === "assignments"
            ? "The applied assignments that came from imports. Other permissions are in the bundle."
            : "Every row, with the columns that an import reads."}
        </p>
      </Card>
    </div>
  );
}

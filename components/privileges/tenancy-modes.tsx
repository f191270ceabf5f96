import type { ReactNode } from "react";
import { Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { listModes } from "@/lib/privileges/list-modes";
import { PrivilegesFrame } from "./privileges-frame";
import { SwitchMode } from "./switch-mode";
import { WordsTable } from "./words-table";

export function TenancyModes({ report }: { report: ResultOf<typeof listModes.show> }): ReactNode {
  const { rows, multiTenant, listing, statement } = report;
  const current = multiTenant ? "multiTenant" : "onPremises";
  return (
    <PrivilegesFrame report={report} area="tenancy" isOverview>
      <Section
        title={statement!.answer}
        description="Worked out from the applied tables, with the mode read both ways."
        actions={report.switch && <SwitchMode {...report.switch} />}
      >
        {rows.length > 0 && (
          <WordsTable
            label="Both modes"
            columns={listing.columns.map((column) =>
              column.id === current ? { ...column, label: `${column.label} (in effect)` } : column,
            )}
            marked={current}
            rows={rows}
          />
        )}
      </Section>
    </PrivilegesFrame>
  );
}

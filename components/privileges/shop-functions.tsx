import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import type { listShopFunctions } from "@/lib/privileges/list-shop-functions";
import { PrivilegesFrame } from "./privileges-frame";
import { WordsTable } from "./words-table";

const ROLE_COLUMNS: Column[] = [
  { id: "name", label: "Role" },
  { id: "count", label: "Functions", look: "number" },
  { id: "needs", label: "Does nothing without" },
  { id: "unlocks", label: "Needed by" },
  { id: "id", label: "Code", look: "code" },
];

export function ShopFunctions({ report }: { report: ResultOf<typeof listShopFunctions.show> }): ReactNode {
  return (
    <PrivilegesFrame report={report} area="shops" isOverview>
      <p className="text-muted">
        Worked out from the applied tables. A role that has none of an area&apos;s functions has no column there. Each function
        leads to its table.
      </p>
      {report.areas.map(({ label, columns, rows }) => (
        <Section key={label} title={label}>
          <WordsTable label={label} columns={[{ id: "name", label: "Function" }, ...columns]} rows={rows} />
        </Section>
      ))}
      <Section title="Roles">
        <SimpleTable label="Roles" columns={ROLE_COLUMNS} rows={report.roles} empty="There were no shop roles at that time." />
      </Section>
    </PrivilegesFrame>
  );
}

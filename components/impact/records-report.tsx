import type { ReactNode } from "react";
import { ReportFrame } from "@/components/audit/report-frame";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import type { Report } from "@/lib/audit/report";

/** The records behind a count in another report. */
export function RecordsReport({
  back,
  exportPath,
  ...report
}: Report & { back: { label: string; href: string }; exportPath: string }): ReactNode {
  const actions = (
    <ButtonLink href={back.href} icon="previous">
      {back.label}
    </ButtonLink>
  );
  return (
    <ReportFrame report={report} description="By code and name only." actions={actions} form={null}>
      <DataTable
        report
        listing={report.listing}
        noun={["record", "records"]}
        exportPath={exportPath}
        empty={{ icon: "records", title: "No records" }}
      />
    </ReportFrame>
  );
}

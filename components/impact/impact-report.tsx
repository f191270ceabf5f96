import type { ReactNode } from "react";
import { applyChanges } from "@/app/actions/policy";
import { MomentField } from "@/components/audit/moment-field";
import { ReportFrame } from "@/components/audit/report-frame";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { APPLY_MEANS } from "@/components/policy/consequences";
import { ActionButton } from "@/components/ui/action-button";
import type { ResultOf } from "@/lib/guard/use-case";
import type { listImpact } from "@/lib/impact/list-impact";

export function ImpactReport({ applying, ...report }: ResultOf<typeof listImpact.show>): ReactNode {
  const { moment, listing } = report;
  const apply = applying && (
    <ActionButton
      icon="apply"
      variant="primary"
      action={applyChanges.bind(null, { ids: applying.ids, seen: applying.seen, previewed: true })}
      confirm={{ title: `Apply ${applying.what}?`, description: APPLY_MEANS }}
      successMessage="Applied"
      hrefAfter="/apply"
    >
      Apply
    </ActionButton>
  );
  return (
    <ReportFrame
      report={report}
      description="Who gains and who loses which access, on today's records. Looking changes nothing."
      actions={apply}
      form={
        <ParameterForm defaultValues={{ at: moment.at }}>
          <MomentField moment={moment} />
        </ParameterForm>
      }
    >
      <DataTable
        report
        listing={listing}
        noun={["line", "lines"]}
        exportPath="/impact/export"
        empty={{
          icon: "compare",
          title: "Nobody's access changes",
          description: "A draft gives nothing, and a period may start later.",
        }}
      />
    </ReportFrame>
  );
}

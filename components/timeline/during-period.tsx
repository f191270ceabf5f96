import type { ReactNode } from "react";
import { ReportFrame } from "@/components/audit/report-frame";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import type { ResultOf } from "@/lib/guard/use-case";
import type { duringPeriod } from "@/lib/timeline/list-during-period";
import { LanesView } from "./lanes-view";
import { ActionField, PeriodFields, RecordDuringFields } from "./period-fields";

export function DuringPeriod({ report }: { report: ResultOf<typeof duringPeriod.show> }): ReactNode {
  const { asked, types, unstored, records, actions, from, moment, problem, picture, listing } = report;
  return (
    <ReportFrame
      report={report}
      description="Who could do something with a record at any time of a period, however briefly."
      prompt={{
        icon: "calendar",
        title: "Choose a record",
        description: "Records that were deleted in the period are offered too.",
      }}
      form={
        <ParameterForm defaultValues={{ ...asked, from: from.at, to: moment.at }}>
          <PeriodFields moment={moment} problem={problem} />
          <RecordDuringFields types={types} records={records} unstored={unstored} />
          <ActionField known={actions} placeholder="Changing it" />
        </ParameterForm>
      }
    >
      {picture && <LanesView picture={picture} />}
      <DataTable
        report
        listing={listing}
        noun={["interval", "intervals"]}
        exportPath="/audit/during-a-period/export"
        empty={{ icon: "who-can", title: "Nobody to list", description: "Try another period, record or action." }}
      />
    </ReportFrame>
  );
}

import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { TrailView } from "@/components/rights/trail-view";
import { Card } from "@/components/ui/section";
import type { whoCan } from "@/lib/audit/list-who-can";
import type { ResultOf } from "@/lib/guard/use-case";
import { MomentField } from "./moment-field";
import { HolderField, RecordFields } from "./question-fields";
import { ReportFrame } from "./report-frame";

export function WhoCan({ report }: { report: ResultOf<typeof whoCan.show> }): ReactNode {
  const { asked, types, unstored, records, people, trails, moment, listing, elsewhere } = report;
  return (
    <ReportFrame
      report={report}
      description="Who could do what with a record under privilege tables or a lifecycle, and along which path."
      prompt={{
        icon: "who-can",
        title: "Choose a record",
        description: "Add a person to see also what they could not do, and why. An ERP record leads on to Authorized Employees.",
      }}
      form={
        <ParameterForm defaultValues={{ ...asked, at: moment.at }} elsewhere={elsewhere}>
          <MomentField moment={moment} />
          <RecordFields types={types} records={records} unstored={unstored} />
          <HolderField among="people" name="person" label="Person" known={people} placeholder="Everyone" />
        </ParameterForm>
      }
    >
      {trails.length > 0 && (
        <Card className="space-y-3">
          <h2 className="font-medium">From the record to the person</h2>
          {trails.map((trail, index) => (
            <TrailView key={index} trail={trail} />
          ))}
        </Card>
      )}
      <DataTable
        report
        listing={listing}
        noun={asked.person ? ["action", "actions"] : ["person", "people"]}
        exportPath="/audit/who-can/export"
        empty={{ icon: "who-can", title: "Nothing to list", description: "Try another date or record." }}
      />
    </ReportFrame>
  );
}

import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import type { permissionsOnDate } from "@/lib/audit/list-permissions-on-date";
import type { ResultOf } from "@/lib/guard/use-case";
import { MomentField } from "./moment-field";
import { GroupsField, HolderField } from "./question-fields";
import { ReportFrame } from "./report-frame";

export function PermissionsOnDate({ report }: { report: ResultOf<typeof permissionsOnDate.show> }): ReactNode {
  const { people, groups, withMembers, moment, listing } = report;
  const defaultValues = {
    at: moment.at,
    people: people.map(({ value }) => value),
    groups: groups.map(({ value }) => value),
    members: withMembers,
  };
  return (
    <ReportFrame
      report={report}
      description="The permissions, versions and rules in effect at a time, and how each was held."
      form={
        <ParameterForm defaultValues={defaultValues}>
          <MomentField moment={moment} />
          <HolderField
            among="people"
            name="people"
            label="People"
            multiple
            known={people}
            placeholder={groups.length ? "None" : "All employees"}
          />
          <GroupsField known={groups} />
        </ParameterForm>
      }
    >
      <DataTable
        report
        listing={listing}
        noun={["row", "rows"]}
        exportPath="/audit/permissions-on-date/export"
        empty={{ icon: "calendar", title: "No employees are known at this time", description: "Choose a later date." }}
      />
    </ReportFrame>
  );
}

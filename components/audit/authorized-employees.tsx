import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import type { authorizedEmployees } from "@/lib/audit/list-authorized-employees";
import type { ResultOf } from "@/lib/guard/use-case";
import { authorizedEmployeesHref, withParameters } from "@/lib/links";
import { duringPeriodHref } from "@/lib/timeline/links";
import { MomentField } from "./moment-field";
import { SubjectFields } from "./question-fields";
import { ReportFrame } from "./report-frame";

const LISTS = [
  { show: "access", label: "With access" },
  { show: "refused", label: "Explicitly refused" },
] as const;

export function AuthorizedEmployees({ report }: { report: ResultOf<typeof authorizedEmployees.show> }): ReactNode {
  const { asked, types, processes, records, counts, moment, listing } = report;
  const { about, type, record, process } = asked;
  const href = authorizedEmployeesHref({ ...(about === "process" ? { process } : { type, record }), at: moment.at });
  const [day] = moment.at.split("T");
  const tabs = LISTS.map(({ show, label }) => ({
    label,
    href: withParameters(href, { show }),
    current: show === report.show,
    count: counts?.[show],
  }));
  return (
    <ReportFrame
      report={report}
      description="Who had which level on a record or in a process, and through which rule."
      actions={
        counts &&
        about === "record" && (
          <ButtonLink icon="history" href={duringPeriodHref({ type, record, from: day, to: day })}>
            At any time of that day
          </ButtonLink>
        )
      }
      prompt={{
        icon: "who-can",
        title: "Choose a record or a process",
        description: "To find a deleted record, first choose a date on which it existed.",
      }}
      form={
        <ParameterForm defaultValues={{ ...asked, at: moment.at, show: "" }}>
          <MomentField moment={moment} />
          <SubjectFields types={types} processes={processes} records={records} />
        </ParameterForm>
      }
    >
      {counts && !listing.query.print && <LinkTabs label="Lists" tabs={tabs} />}
      <DataTable
        report
        listing={listing}
        noun={["person", "people"]}
        exportPath="/audit/authorized-employees/export"
        empty={{ icon: "who-can", title: "Nobody to list", description: "Try another date, record or process." }}
      />
    </ReportFrame>
  );
}

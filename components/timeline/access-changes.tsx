import type { ReactNode } from "react";
import { ReportFrame } from "@/components/audit/report-frame";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import type { ResultOf } from "@/lib/guard/use-case";
import { withParameters } from "@/lib/links";
import type { accessChanges } from "@/lib/timeline/list-access-changes";
import { LanesView } from "./lanes-view";
import { PeriodFields, WhoseFields } from "./period-fields";

const LISTS = [
  { show: "changes", label: "Changes" },
  { show: "each", label: "Record by record" },
  { show: "created", label: "Records created or deleted" },
];

export function AccessChanges({ report }: { report: ResultOf<typeof accessChanges.show> }): ReactNode {
  const { asked, types, unstored, holders, records, from, moment, problem, picture, listing } = report;
  const tabs = LISTS.filter(({ show }) => show !== "each" || !report.ofOneRecord).map(({ show, label }) => ({
    label,
    href: withParameters(report.href, { show }),
    current: show === report.show.replace("each-", ""),
  }));
  return (
    <>
      <ReportFrame
        report={report}
        description="What was gained and lost in a period, when, and by which change and whose."
        prompt={{
          icon: "compare",
          title: "Choose a person, a group or a record",
          description: "With both a person and a record, you also get a timeline of their access.",
        }}
        form={
          <ParameterForm defaultValues={{ ...asked, from: from.at, to: moment.at, show: "", revision: "" }}>
            <PeriodFields moment={moment} problem={problem} />
            <WhoseFields holders={holders} types={types} records={records} unstored={unstored} />
          </ParameterForm>
        }
      >
        {picture && <LanesView picture={picture} />}
        {!listing.query.print && <LinkTabs label="Lists" tabs={tabs} />}
        <DataTable
          report
          listing={listing}
          noun={report.show.startsWith("each") ? ["record", "records"] : ["change", "changes"]}
          exportPath="/audit/access-changes/export"
          empty={{ icon: "compare", title: "Nothing to list", description: "Try a longer period, or another list." }}
        />
      </ReportFrame>
      <nav aria-label="Histories" className="flex flex-wrap gap-2 print:hidden">
        <ButtonLink icon="history" href="/audit/group-history">
          Group History
        </ButtonLink>
        <ButtonLink icon="history" href="/audit/administration-history">
          Administration History
        </ButtonLink>
      </nav>
    </>
  );
}

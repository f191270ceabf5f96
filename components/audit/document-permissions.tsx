import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { SegmentedField } from "@/components/form/choice-fields";
import { ParameterForm } from "@/components/form/parameter-form";
import { formatNumber } from "@/components/ui/counts";
import { Link } from "@/components/ui/link";
import type { documentPermissions } from "@/lib/audit/list-document-permissions";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { withParameters } from "@/lib/links";
import { MomentField } from "./moment-field";
import { HolderField } from "./question-fields";
import { ReportFrame } from "./report-frame";

const LEVELS = (["view", "use", "modify"] as const).map((value) => ({ value, label: LEVEL_LABELS[value] }));

export function DocumentPermissions({
  report,
  path,
}: {
  report: ResultOf<typeof documentPermissions.show>;
  path: string;
}): ReactNode {
  const { person, level, kinds, moment, listing } = report;
  const asked = { person: person?.value ?? "", level, at: moment.at };
  return (
    <ReportFrame
      report={report}
      description="The records that one person could reach at a time, each with its level and why."
      prompt={{
        icon: "people",
        title: "Choose a person",
        description: "To find a deleted person, first choose a date on which they existed.",
      }}
      form={
        <ParameterForm defaultValues={asked}>
          <MomentField moment={moment} />
          <HolderField among="people" name="person" label="Person" known={person ? [person] : []} />
          <SegmentedField name="level" label="At least" options={LEVELS} className="grow-0! basis-auto!" />
        </ParameterForm>
      }
    >
      {kinds.length > 0 && !listing.query.print && (
        <nav aria-label="Types" className="flex flex-wrap gap-1.5 print:hidden">
          {kinds.map(({ type, label, count, closed }) => (
            <Link
              key={type}
              href={withParameters(path, { ...asked, type })}
              scroll={false}
              aria-current={type === report.type ? "page" : undefined}
              className="flex h-7 items-center gap-1.5 rounded-md border px-2 font-medium hover:bg-hover aria-[current]:border-accent aria-[current]:bg-accent-soft"
            >
              {label}{" "}
              <span className="text-xs text-muted tabular-nums">
                {formatNumber(count)}
                {closed && ", screen closed"}
              </span>
            </Link>
          ))}
        </nav>
      )}
      <DataTable
        report
        listing={listing}
        noun={["record", "records"]}
        exportPath={`${path}/export`}
        empty={{ icon: "records", title: "No records to list", description: "Try another date, person or level." }}
      />
    </ReportFrame>
  );
}

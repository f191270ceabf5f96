import type { ReactNode } from "react";
import { MomentField } from "@/components/audit/moment-field";
import { HolderField } from "@/components/audit/question-fields";
import { ReportFrame } from "@/components/audit/report-frame";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { ActionField, RecordDuringFields } from "@/components/timeline/period-fields";
import { ButtonLink } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Card, Section } from "@/components/ui/section";
import type { explainAccess } from "@/lib/explain/explain-access";
import type { ResultOf } from "@/lib/guard/use-case";
import { accessChangesHref } from "@/lib/timeline/links";
import { ChainView } from "./chain-view";

type Explained = ResultOf<typeof explainAccess.show>;

const SECTIONS = [
  { effect: "allows", title: "What allows it" },
  { effect: "forbids", title: "What forbids it" },
  { effect: "close", title: "What came closest" },
];

function OtherActions({ others }: Pick<Explained, "others">) {
  return (
    <nav aria-label="Actions on this record" className="flex flex-wrap gap-1.5 print:hidden">
      {others.map(({ label, allowed, current, href }) => (
        <Link
          key={href}
          href={href}
          scroll={false}
          aria-current={current ? "page" : undefined}
          className="flex min-h-7 items-center gap-1 rounded-md border px-2 font-medium hover:bg-hover aria-[current]:border-accent aria-[current]:bg-accent-soft"
        >
          <Icon name={allowed ? "check" : "close"} className={allowed ? "text-good" : "text-danger"} />
          {label}
          <span className="sr-only">{allowed ? ": allowed" : ": not allowed"}</span>
        </Link>
      ))}
    </nav>
  );
}

export function ExplainView({ report }: { report: Explained }): ReactNode {
  const { asked, types, unstored, people, records, actions, moment, account, others, listing, statement } = report;
  const overTime = accessChangesHref({
    person: asked.person,
    type: asked.type,
    record: asked.record || undefined,
    to: moment.at,
  });
  return (
    <ReportFrame
      report={{ ...report, statement: statement && { ...statement, subject: undefined } }}
      description="Whether a person could do something with a record, and the chain that decided it."
      prompt={{
        icon: "link",
        title: "Choose a person and a record",
        description: "Each row of the other audit reports leads here too.",
      }}
      form={
        <ParameterForm defaultValues={{ ...asked, at: moment.at }} submitLabel="Explain">
          <MomentField moment={moment} />
          <HolderField among="people" name="person" label="Person" known={people} />
          <RecordDuringFields types={types} records={records} unstored={unstored} />
          <ActionField known={actions} placeholder="Seeing it" />
        </ParameterForm>
      }
    >
      {others.length > 1 && !listing.query.print && <OtherActions others={others} />}
      {SECTIONS.map(({ effect, title }) => {
        const findings = account.filter((finding) => finding.effect === effect);
        return (
          findings.length > 0 && (
            <Section key={effect} title={title}>
              <ul aria-label={title} className="divide-y rounded-lg border">
                {findings.map((finding, index) => (
                  <ChainView key={index} finding={finding} />
                ))}
              </ul>
            </Section>
          )
        );
      })}
      {/* Below the chains, which it would push out of sight. */}
      {statement?.subject && (
        <Section title={statement.subject.title}>
          <Card>
            <DescriptionList items={statement.subject.facts.map(([label, value]) => ({ label, value }))} />
          </Card>
        </Section>
      )}
      <Section
        title="All that was weighed"
        actions={
          <ButtonLink icon="history" href={overTime}>
            This access over time
          </ButtonLink>
        }
      >
        <DataTable
          report
          listing={listing}
          noun={["finding", "findings"]}
          exportPath="/audit/explain/export"
          empty={{
            icon: "permissions",
            title: "No policy comes near",
            description: "Nothing that this person holds covers this action on this record.",
          }}
        />
      </Section>
    </ReportFrame>
  );
}

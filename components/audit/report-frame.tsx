import type { ReactNode } from "react";
import { DescriptionList } from "@/components/ui/description-list";
import { EmptyState, type EmptyStateProps } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { ReportHeader } from "@/components/ui/report-header";
import { Card } from "@/components/ui/section";
import type { Fact, Report } from "@/lib/audit/report";

const described = (facts: readonly Fact[]) => facts.map(([label, value]) => ({ label, value }));

function Statement({ question, answer, facts, subject, cautions }: NonNullable<Report["statement"]>) {
  return (
    <section aria-label="Question and answer" className="space-y-3">
      <Card className="space-y-3 print:border-0 print:p-0">
        <div className="wrap-anywhere">
          <h2 className="text-muted print:text-ink">{question}</h2>
          <p className="text-base font-semibold tracking-tight">{answer}</p>
        </div>
        <dl className="flex flex-wrap gap-x-6 gap-y-1 text-xs">
          {facts.map(([label, value]) => (
            <div key={label} className="flex gap-1.5">
              <dt className="whitespace-nowrap text-muted">{label}</dt>
              <dd className="wrap-anywhere tabular-nums">{value}</dd>
            </div>
          ))}
        </dl>
        {subject && (
          <div role="group" aria-label={subject.title} className="border-t pt-3">
            <DescriptionList items={described(subject.facts)} />
          </div>
        )}
      </Card>
      {cautions.map(({ tone, title, lines }) => (
        <Notice key={title} tone={tone} title={title}>
          {lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Notice>
      ))}
    </section>
  );
}

interface ReportFrameProps {
  report: Report;
  description: string;
  actions?: ReactNode;
  form: ReactNode;
  /** What to say while the question is incomplete. */
  prompt?: EmptyStateProps;
  children: ReactNode;
}

/** The form, then the question with its answer, then the table. On paper it lies on its side, as the tables are wide. */
export function ReportFrame({
  report: { title, statement, listing },
  description,
  actions,
  form,
  prompt,
  children,
}: ReportFrameProps): ReactNode {
  return (
    <>
      <span hidden data-paper="report" />
      <PageHeader title={title} description={description} actions={actions} />
      <ReportHeader title={title} items={[]} />
      {!(statement && listing.query.print) && form}
      {statement ? (
        <>
          <Statement {...statement} />
          {children}
        </>
      ) : (
        prompt && <EmptyState {...prompt} />
      )}
    </>
  );
}

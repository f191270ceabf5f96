import type { ReactNode } from "react";
import { FindingTallies } from "@/components/findings/finding-tallies";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import { Stat } from "@/components/ui/stat";
import type { ResultOf } from "@/lib/guard/use-case";
import type { showHome } from "@/lib/home/show-home";
import { LOG_HREF } from "@/lib/log/links";
import { AuditDate } from "./audit-date";
import { Checklist } from "./checklist";
import { ExcerptList } from "./excerpt-list";
import { NoTenantNotice } from "./no-tenant-notice";
import { OwnWorkLists } from "./own-work";

type HomeProps = ResultOf<typeof showHome>;

function PolicyWork({ pending, ending, daysAhead }: NonNullable<HomeProps["policy"]>) {
  const review = (
    <ButtonLink href="/apply" variant="primary" size="small" icon="apply">
      Review changes
    </ButtonLink>
  );
  return (
    <>
      <Section title="Pending changes" description="They count only once applied." actions={pending.total > 0 && review}>
        <ExcerptList excerpt={pending} empty="Nothing is waiting." />
      </Section>
      <Section title="Access that ends soon" description={`Within ${daysAhead} days, by itself.`}>
        <ExcerptList excerpt={ending} empty="Nothing is about to end." />
      </Section>
    </>
  );
}

function NoRecords({ isEmployee }: Pick<HomeProps, "isEmployee">) {
  const why = isEmployee ? "No permission gives you any records at the moment." : "Your account has no access to any records.";
  return (
    <div className="rounded-lg border">
      <EmptyState
        icon="lock"
        title="There is nothing here for you yet"
        description={`${why} Ask your security administrator for what your work needs. It appears here as soon as it is in effect.`}
        action={<ButtonLink href="/account">See your account</ButtonLink>}
      />
    </div>
  );
}

export function Home({ name, isEmployee, missingTenant, own, policy, open, audit, records }: HomeProps): ReactNode {
  const starting = policy !== undefined && policy.steps.length > 0;
  const hasWork = Boolean(policy ?? audit ?? open);
  const auditDate = audit && <AuditDate today={audit.today} since={audit.since} timeZone={audit.timeZone} />;
  return (
    <>
      <PageHeader
        title={`Welcome, ${name}`}
        description={own?.organization}
        actions={
          own && (
            <ButtonLink href="/account" icon="people">
              Your profile
            </ButtonLink>
          )
        }
      />
      {missingTenant && <NoTenantNotice {...missingTenant} />}
      {own && <OwnWorkLists {...own} />}
      {starting && <Checklist steps={policy.steps} />}
      {policy && policy.findings.length > 0 && (
        <Section
          title="Findings"
          description="What deserves a look in the applied policy."
          actions={
            <ButtonLink href="/findings" size="small">
              All findings
            </ButtonLink>
          }
        >
          <FindingTallies tallies={policy.findings} />
        </Section>
      )}
      {!policy && auditDate}
      {hasWork && (
        <div className="grid items-start gap-x-6 gap-y-7 md:grid-cols-2">
          {policy && (!starting || policy.pending.total + policy.ending.total > 0) && <PolicyWork {...policy} />}
          {audit && (
            <Section
              title="Recent changes"
              description="From the audit log, newest first."
              actions={
                <ButtonLink href={LOG_HREF} size="small">
                  Open the log
                </ButtonLink>
              }
            >
              <ExcerptList excerpt={audit.recent} empty="Nothing has changed yet." />
            </Section>
          )}
          {open && (
            <Section title="Settings that open data" description="They give access without any permission.">
              <ExcerptList excerpt={open} empty="None. Permissions are enforced everywhere." />
            </Section>
          )}
        </div>
      )}
      {policy && !starting && auditDate}
      {records.length > 0 ? (
        <Section title="Your records" description="What you may see at the moment.">
          <div className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-3">
            {records.map(({ label, href, count }) => (
              <Stat key={href} label={label} value={count} href={href} />
            ))}
          </div>
        </Section>
      ) : (
        !hasWork && !own && <NoRecords isEmployee={isEmployee} />
      )}
    </>
  );
}

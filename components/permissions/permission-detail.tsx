import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { SimpleTable } from "@/components/data-table/simple-table";
import { HistoryTabs } from "@/components/history/history-tabs";
import { LinkExplanation } from "@/components/roles/link-explanation";
import { RoleLinkView } from "@/components/roles/role-link";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import { PendingNotice } from "@/components/versions/pending-notice";
import { VersionActions } from "@/components/versions/version-actions";
import { VersionTimeline } from "@/components/versions/version-timeline";
import type { ResultOf } from "@/lib/guard/use-case";
import { permissionHref, withParameters } from "@/lib/links";
import type { showPermission } from "@/lib/permissions/show-permission";
import { RuleList } from "./rule-list";

type Shown = ResultOf<typeof showPermission>;

function Holders({ title: id, listing, versions, mayAssign }: Shown) {
  const { query, total, rows, columns } = listing;
  const isWhole = total === rows.length && total <= 20 && !query.search && Object.keys(query.filters).length === 0;
  const counts = versions.some(({ appliedStanding }) => appliedStanding === "in-effect");
  const assign = mayAssign && (
    <ButtonLink icon="authorizations" href={withParameters("/authorizations/new", { permission: id })}>
      Assign
    </ButtonLink>
  );
  return (
    <Section
      title="Who holds it"
      description={counts ? "Holders get whichever version is in effect." : "No version is in effect, so it gives them nothing."}
      actions={assign}
    >
      {isWhole ? (
        <SimpleTable label="Holders" columns={columns} rows={rows} empty="It is not assigned to any person or group." />
      ) : (
        <DataTable listing={listing} noun={["holder", "holders"]} empty={{ title: "Nobody holds it", action: assign }} />
      )}
    </Section>
  );
}

export function PermissionDetail(shown: Shown): ReactNode {
  const { title: id, info, versions, form, words, facts, time, mayUpdate, mayApply, isEnforced, isReadOnly } = shown;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Permissions", href: "/permissions" }]}
        title={id}
        badges={
          <>
            <Badge>Version {info.version}</Badge>
            <Badge tone={info.badge.tone}>{info.badge.text}</Badge>
          </>
        }
        description={info.description}
        actions={
          !time && (
            <VersionActions
              name={`permission ${id}`}
              version={info}
              versions={versions}
              mayUpdate={mayUpdate}
              mayApply={mayApply}
            />
          )
        }
      />
      {shown.hasHistory && <HistoryTabs href={permissionHref(id)} />}
      {time && (
        <Notice
          title={time.tense === "past" ? `As it was ${time.inWords}` : `Forecast: as it would be ${time.inWords}`}
          action={<ButtonLink href={permissionHref(id)}>See it as it is now</ButtonLink>}
        >
          {time.tense === "past"
            ? "Its versions, holders and counts are those of that time. Nothing can be changed here."
            : "This goes by today's records and applied policy. Nothing can be changed here."}
        </Notice>
      )}
      <PendingNotice versions={versions} />
      {isReadOnly && !time && (
        <Notice tone="neutral" title="This assigned rule has expired">
          It stays on record for audits, and cannot be changed or assigned.
        </Notice>
      )}
      {!isEnforced && (
        <Notice tone="warning" title="Authorization is switched off for this process">
          These rules decide nothing while it is.
        </Notice>
      )}
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_16rem]">
        <div className="flex min-w-0 flex-col gap-6">
          <Card>
            <DescriptionList items={facts} />
          </Card>
          <Section title="Permission Rules" description="The highest matching level counts, but No Permission always wins.">
            <RuleList key={`${id} ${info.version} ${time?.at}`} form={form} words={words} at={time?.at} />
          </Section>
          <Holders {...shown} />
          {shown.roleLink && (
            <Section title="Linked application role" description={<LinkExplanation />}>
              <RoleLinkView link={shown.roleLink} />
            </Section>
          )}
        </div>
        <Section title="Versions">
          <VersionTimeline versions={versions} current={info.version} at={time?.at} />
        </Section>
      </div>
    </>
  );
}

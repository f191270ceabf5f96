import { guardPage } from "@/app/guard-page";
import { WarningNotice } from "@/components/authorizations/assignment-notices";
import { HoldingsView } from "@/components/authorizations/holdings-view";
import { HistoryTabs } from "@/components/history/history-tabs";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import { PendingNotice } from "@/components/versions/pending-notice";
import { VersionActions } from "@/components/versions/version-actions";
import { VersionTimeline } from "@/components/versions/version-timeline";
import { showAuthorization } from "@/lib/authorizations/show-authorization";
import { periodInWords } from "@/lib/engine/labels";
import { authorizationHref, groupHref, personHref } from "@/lib/links";

export default guardPage(showAuthorization, (page) => {
  const { holder, name, subject, time, versions, info, warnings, mayUpdate, stillExists } = page;
  const href = holder.person === undefined ? groupHref(holder.group!) : personHref(holder.person);
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Employee Authorizations", href: "/authorizations" }]}
        title={name}
        badges={info && <Badge tone={info.badge.tone}>{info.badge.text}</Badge>}
        description={info?.description}
        actions={info && !time && <VersionActions name={subject} version={info} versions={versions} mayUpdate={mayUpdate} />}
      />
      {page.hasHistory && <HistoryTabs href={authorizationHref(holder)} />}
      {time && (
        <Notice
          title={time.isForecast ? `A forecast for ${time.text}` : `As it was on ${time.text}`}
          action={stillExists && <ButtonLink href={authorizationHref(holder)}>Show it as it is now</ButtonLink>}
        >
          {time.isForecast ? "From today's members and applied policy." : "With the members and the applied policy of that time."}{" "}
          It is read-only.
        </Notice>
      )}
      <PendingNotice versions={versions} />
      {warnings.map((warning) => (
        <WarningNotice key={warning.title} warning={warning} />
      ))}
      <Card>
        <DescriptionList
          items={[
            {
              label: holder.person === undefined ? "Group" : "Person",
              value: { text: name, href: stillExists ? href : undefined },
            },
            { label: "Version", value: info && { text: String(info.version), note: info.outlook } },
            { label: "Effective period", value: info && periodInWords(info) },
          ]}
        />
      </Card>
      <div className={info && "grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_15rem]"}>
        <HoldingsView {...page} />
        {info && (
          <Section title="Versions">
            <VersionTimeline versions={versions} current={info.version} at={time?.at} />
          </Section>
        )}
      </div>
    </>
  );
});

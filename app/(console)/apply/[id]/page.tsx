import { guardPage } from "@/app/guard-page";
import { ApplyButtons } from "@/components/policy/apply-buttons";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { DiffView } from "@/components/versions/diff-view";
import { showPendingChange } from "@/lib/policy/show-pending-change";

export default guardPage(showPendingChange, ({ name, kind, verb, tone, note, href, lines, by, at, isOwn, ...buttons }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Apply", href: "/apply" }]}
      title={name}
      badges={<Badge tone={tone}>{verb}</Badge>}
      description={`${kind}, changed by ${by} on ${at}.`}
      actions={
        <>
          {href && <ButtonLink href={href}>Open the {kind.toLowerCase()}</ButtonLink>}
          <ApplyButtons {...buttons} what={`the change to ${name}`} />
        </>
      }
    />
    {isOwn && <Notice>Four eyes is on, and you edited this change, so another security administrator has to apply it.</Notice>}
    {note && <Notice>{note}</Notice>}
    <DiffView label="Before and after" lines={lines} />
  </>
));

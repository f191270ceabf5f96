import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { Badge } from "@/components/ui/badge";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import { entryHref, LOG_HREF } from "@/lib/log/links";
import type { showEntry } from "@/lib/log/show-entry";
import { PrintedHeading } from "./printed-heading";

export function EntryView(page: ResultOf<typeof showEntry.show>): ReactNode {
  const { title, number, event, summary, facts, cut, total, listing } = page;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Audit Log", href: LOG_HREF }]}
        title={title}
        badges={<Badge tone={event.tone}>{event.text}</Badge>}
        description={summary}
      />
      <PrintedHeading page={page} />
      <div className="space-y-4 print:hidden">
        <Card>
          <DescriptionList items={facts.map(([label, value]) => ({ label, value }))} />
        </Card>
        {cut && <Notice>{cut} Search for a code or a name to find any of the others. An export lists more.</Notice>}
      </div>
      {total > 0 ? (
        <DataTable
          report
          listing={listing}
          noun={["change", "changes"]}
          exportPath={`${entryHref(number)}/export`}
          empty={{ icon: "history", title: "There is no difference" }}
        />
      ) : (
        <p className="text-muted">It changed nothing in the directory, the policy or the records.</p>
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { PageHeader } from "@/components/ui/page-header";
import { ReportHeader } from "@/components/ui/report-header";
import type { Owner } from "@/lib/history/list-history";
import { historyHref } from "@/lib/links";
import type { ListingPage } from "@/lib/listing/define-listing";
import { HistoryTabs } from "./history-tabs";

export function HistoryTable({ page: { title, heading = [], listing }, href }: { page: ListingPage; href: string }): ReactNode {
  return (
    <>
      <ReportHeader title={title} items={heading.map(([label, value]) => ({ label, value }))} />
      <DataTable
        report
        listing={listing}
        noun={["change", "changes"]}
        exportPath={`${href}/export`}
        empty={{
          icon: "history",
          title: "Nothing has changed yet",
          description: "Each change will be listed here, with who made it.",
        }}
      />
    </>
  );
}

interface HistoryTabProps {
  page: ListingPage & { owner: Owner };
  /** The list that the owner is in. */
  parent: { label: string; href: string };
  description: string;
}

export function HistoryTab({ page, parent, description }: HistoryTabProps): ReactNode {
  const { name, href } = page.owner;
  return (
    <>
      <PageHeader breadcrumbs={[parent]} title={name} description={description} />
      <HistoryTabs href={href} onHistory />
      <HistoryTable page={page} href={historyHref(href)} />
    </>
  );
}

export const POLICY_HISTORY = "An edit counts only once it is applied, so both are listed, each with who did it.";

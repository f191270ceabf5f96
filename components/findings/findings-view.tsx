import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { PrintedHeading } from "@/components/log/printed-heading";
import { PageHeader } from "@/components/ui/page-header";
import type { listFindings } from "@/lib/findings/list-findings";
import type { ResultOf } from "@/lib/guard/use-case";
import { FindingTallies } from "./finding-tallies";

export function FindingsView(page: ResultOf<typeof listFindings.show>): ReactNode {
  return (
    <>
      <PageHeader
        title={page.title}
        description="What deserves a look in the applied policy today. Each leads to where it is mended."
      />
      <PrintedHeading page={page} />
      {page.tallies.length > 0 && <FindingTallies tallies={page.tallies} />}
      <DataTable
        report
        listing={page.listing}
        noun={["finding", "findings"]}
        exportPath="/findings/export"
        empty={{
          icon: "good",
          title: "There are no findings",
          description: "They appear here, and on the home page, as they arise.",
        }}
      />
    </>
  );
}

import type { ReactNode } from "react";
import { ReportHeader } from "@/components/ui/report-header";
import type { ListingPage } from "@/lib/listing/define-listing";

export function PrintedHeading({ page: { title, heading = [] } }: { page: ListingPage }): ReactNode {
  return <ReportHeader title={title} items={heading.map(([label, value]) => ({ label, value }))} />;
}

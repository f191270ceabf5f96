import { guardPage } from "@/app/guard-page";
import { HistoryTable } from "@/components/history/history-view";
import { PageHeader } from "@/components/ui/page-header";
import { employeeGroupHistory } from "@/lib/history/list-history";

export default guardPage(employeeGroupHistory.show, (page) => (
  <>
    <PageHeader
      title={page.title}
      description="Who joined and left which group, when, and who decided that. Deleted groups are included."
    />
    <HistoryTable page={page} href="/audit/group-history" />
  </>
));

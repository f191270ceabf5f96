import { guardPage } from "@/app/guard-page";
import { HistoryTable } from "@/components/history/history-view";
import { PageHeader } from "@/components/ui/page-header";
import { administrationHistory } from "@/lib/history/list-history";

export default guardPage(administrationHistory.show, (page) => (
  <>
    <PageHeader title={page.title} description="Who was given full access or none, past every permission, and by whom." />
    <HistoryTable page={page} href="/audit/administration-history" />
  </>
));

import { guardPage } from "@/app/guard-page";
import { HistoryTab } from "@/components/history/history-view";
import { groupHistory } from "@/lib/history/list-history";

export default guardPage(groupHistory.show, (page) => (
  <HistoryTab
    page={page}
    parent={{ label: "Employee Groups", href: "/groups" }}
    description="Who joined and left this group, and who decided that."
  />
));

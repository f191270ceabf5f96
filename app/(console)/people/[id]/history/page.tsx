import { guardPage } from "@/app/guard-page";
import { HistoryTab } from "@/components/history/history-view";
import { personHistory } from "@/lib/history/list-history";

export default guardPage(personHistory.show, (page) => (
  <HistoryTab
    page={page}
    parent={{ label: "People", href: "/people" }}
    description="Changes of this person, their groups and their System Administration lines."
  />
));

import { guardPage } from "@/app/guard-page";
import { HistoryTab, POLICY_HISTORY } from "@/components/history/history-view";
import { authorizationHistory } from "@/lib/history/list-history";

export default guardPage(authorizationHistory.show, (page) => (
  <HistoryTab page={page} parent={{ label: "Employee Authorizations", href: "/authorizations" }} description={POLICY_HISTORY} />
));

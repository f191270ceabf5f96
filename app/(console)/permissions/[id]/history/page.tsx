import { guardPage } from "@/app/guard-page";
import { HistoryTab, POLICY_HISTORY } from "@/components/history/history-view";
import { permissionHistory } from "@/lib/history/list-history";

export default guardPage(permissionHistory.show, (page) => (
  <HistoryTab page={page} parent={{ label: "Permissions", href: "/permissions" }} description={POLICY_HISTORY} />
));

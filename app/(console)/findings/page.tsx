import { guardPage } from "@/app/guard-page";
import { FindingsView } from "@/components/findings/findings-view";
import { listFindings } from "@/lib/findings/list-findings";

export default guardPage(listFindings.show, (page) => <FindingsView {...page} />);

import { guardPage } from "@/app/guard-page";
import { ImpactReport } from "@/components/impact/impact-report";
import { listImpact } from "@/lib/impact/list-impact";

export default guardPage(listImpact.show, (report) => <ImpactReport {...report} />);

import { guardPage } from "@/app/guard-page";
import { ImpactReport } from "@/components/impact/impact-report";
import { listImpact } from "@/lib/impact/list-impact";

export const metadata = { title: "Impact" };

export default guardPage(listImpact.show, (report) => <ImpactReport {...report} />);

import { guardPage } from "@/app/guard-page";
import { RecordsReport } from "@/components/impact/records-report";
import { listImpactRecords } from "@/lib/impact/list-impact";

export default guardPage(listImpactRecords.show, (report) => <RecordsReport {...report} exportPath="/impact/records/export" />);

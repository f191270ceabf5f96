import { guardPage } from "@/app/guard-page";
import { RecordsReport } from "@/components/impact/records-report";
import { listConflictRecords } from "@/lib/duties/list-conflict-records";

export default guardPage(listConflictRecords.show, (report) => <RecordsReport {...report} exportPath="/duties/records/export" />);

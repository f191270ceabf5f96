import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listRecords } from "@/lib/records/list-records";

export default guardPage(listRecords.show, (table) => <RecordList table={table} />);

import { guardPage } from "@/app/guard-page";
import { PrintLock } from "@/components/records/print-lock";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { showRecord } from "@/lib/records/show-record";

export const metadata = { title: "Record" };

export default guardPage(showRecord, (record) => (
  <PrintLock open={record.may.print} what={`this ${record.type.noun[0]}`}>
    <RecordHeader record={record} />
    <RecordDetails record={record} />
  </PrintLock>
));

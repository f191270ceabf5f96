import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showNewRecordForm } from "@/lib/records/show-record-form";

export default guardPage(showNewRecordForm, (form) => <RecordEditor form={form} />);

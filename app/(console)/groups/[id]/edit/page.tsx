import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showEditRecordForm } from "@/lib/records/show-record-form";

export default guardPage(showEditRecordForm, (form) => <RecordEditor form={form} />, { type: "group" });

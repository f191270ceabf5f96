import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showNewRecordForm } from "@/lib/records/show-record-form";

export const metadata = { title: "New organization" };

export default guardPage(showNewRecordForm, (form) => <RecordEditor form={form} />, { type: "organization" });

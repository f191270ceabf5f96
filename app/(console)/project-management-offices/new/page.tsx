import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showNewOfficeForm } from "@/lib/directory/project-management-offices";

export default guardPage(showNewOfficeForm, (form) => <RecordEditor form={form} />);

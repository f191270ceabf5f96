import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showNewListForm } from "@/lib/pricing/show-new-form";

export default guardPage(showNewListForm, (form) => <RecordEditor form={form} />);

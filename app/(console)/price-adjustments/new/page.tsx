import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { showNewAdjustmentForm } from "@/lib/pricing/show-new-form";

export default guardPage(showNewAdjustmentForm, (form) => <RecordEditor form={form} />);

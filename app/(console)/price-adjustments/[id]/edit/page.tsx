import { guardPage } from "@/app/guard-page";
import { RecordEditor } from "@/components/records/record-editor";
import { PRICE_ADJUSTMENT } from "@/lib/model/price-line";
import { showEditRecordForm } from "@/lib/records/show-record-form";

export default guardPage(showEditRecordForm, (form) => <RecordEditor form={form} />, { type: PRICE_ADJUSTMENT });

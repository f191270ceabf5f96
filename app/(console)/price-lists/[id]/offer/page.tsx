import { guardPage } from "@/app/guard-page";
import { OfferForm } from "@/components/pricing/offer-form";
import { PRICE_LIST } from "@/lib/model/price-line";
import { showEditRecordForm } from "@/lib/records/show-record-form";

export default guardPage(showEditRecordForm, (form) => <OfferForm form={form} />, { type: PRICE_LIST });

import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listAdjustments } from "@/lib/pricing/list-adjustments";

export default guardPage(listAdjustments.show, (table) => (
  <RecordList table={table} description="Discounts and surcharges that a price look-up adds to a list's price." />
));

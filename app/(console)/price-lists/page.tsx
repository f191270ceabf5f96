import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listPriceLists } from "@/lib/pricing/list-price-lists";

export default guardPage(listPriceLists.show, (table) => (
  <RecordList table={table} description="Your own lists, and those that other organizations offer you." />
));

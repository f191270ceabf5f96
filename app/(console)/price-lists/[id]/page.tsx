import { guardPage } from "@/app/guard-page";
import { LineTable } from "@/components/pricing/line-table";
import { ListFrame } from "@/components/pricing/list-frame";
import { listLines } from "@/lib/pricing/list-lines";

export default guardPage(listLines.show, (page) => (
  <>
    <ListFrame list={page.list} />
    <LineTable page={page} />
  </>
));

import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listPeople } from "@/lib/directory/list-people";

export const metadata = { title: "People" };

export default guardPage(listPeople.show, (table) => (
  <RecordList table={table} description="Everyone whom Ambit decides about. Only employees get data permissions." />
));

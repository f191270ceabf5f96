import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listGroups } from "@/lib/directory/list-groups";

export const metadata = { title: "Employee Groups" };

export default guardPage(listGroups.show, (table) => (
  <RecordList table={table} description="Members get the permissions of their group's authorization." />
));

import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listGroups } from "@/lib/directory/list-groups";

export default guardPage(listGroups.show, ({ isStaff, ...table }) => (
  <RecordList
    table={table}
    description={
      isStaff
        ? "Members get the permissions of their group's authorization."
        : "Users who share a job. A group's manager keeps its members."
    }
  />
));

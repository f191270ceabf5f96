import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listOffices } from "@/lib/directory/project-management-offices";

export default guardPage(listOffices.show, (table) => (
  <RecordList
    table={table}
    description="The departments that run projects. A rule on the employee's own project management office reaches the projects of their department."
  />
));

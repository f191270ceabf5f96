import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listRecords } from "@/lib/records/list-records";

export const metadata = { title: "Departments" };

export default guardPage(
  listRecords.show,
  (table) => (
    <RecordList table={table} description="Offices and other units. Rules on an employee's own office read their department." />
  ),
  { type: "erp.department" },
);

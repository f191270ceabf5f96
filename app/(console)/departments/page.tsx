import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { ButtonLink } from "@/components/ui/button";
import { listRecords } from "@/lib/records/list-records";

export default guardPage(
  listRecords.show,
  (table) => (
    <RecordList
      table={table}
      description="Offices and other units. Rules on an employee's own office read their department."
      actions={<ButtonLink href="/project-management-offices">Project Management Offices</ButtonLink>}
    />
  ),
  { type: "erp.department" },
);

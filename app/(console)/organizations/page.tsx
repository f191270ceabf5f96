import { redirect } from "next/navigation";
import { guardPage } from "@/app/guard-page";
import { RecordList } from "@/components/records/record-list";
import { listOrganizations } from "@/lib/directory/list-organizations";

export default guardPage(listOrganizations.show, ({ ownHref, ...table }) =>
  ownHref ? redirect(ownHref) : <RecordList table={table} description="Customers and partners who administer their own users." />,
);

import { guardPage } from "@/app/guard-page";
import { AreaTables } from "@/components/privileges/area-tables";
import { listTables } from "@/lib/privileges/list-tables";

export default guardPage(listTables.show, (report) => <AreaTables report={report} />);

import { guardPage } from "@/app/guard-page";
import { TablePage } from "@/components/privileges/table-page";
import { showTable } from "@/lib/privileges/show-table";

export default guardPage(showTable, (page) => <TablePage page={page} />);

import { guardPage } from "@/app/guard-page";
import { PermissionsOnDate } from "@/components/audit/permissions-on-date";
import { permissionsOnDate } from "@/lib/audit/list-permissions-on-date";

export default guardPage(permissionsOnDate.show, (report) => <PermissionsOnDate report={report} />);

import { guardPage } from "@/app/guard-page";
import { AuthorizedEmployees } from "@/components/audit/authorized-employees";
import { authorizedEmployees } from "@/lib/audit/list-authorized-employees";

export const metadata = { title: "Authorized Employees for Data Objects" };

export default guardPage(authorizedEmployees.show, (report) => <AuthorizedEmployees report={report} />);

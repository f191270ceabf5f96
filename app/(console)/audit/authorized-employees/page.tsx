import { guardPage } from "@/app/guard-page";
import { AuthorizedEmployees } from "@/components/audit/authorized-employees";
import { authorizedEmployees } from "@/lib/audit/list-authorized-employees";

export default guardPage(authorizedEmployees.show, (report) => <AuthorizedEmployees report={report} />);

import { guardPage } from "@/app/guard-page";
import { WhoCan } from "@/components/audit/who-can";
import { whoCan } from "@/lib/audit/list-who-can";

export default guardPage(whoCan.show, (report) => <WhoCan report={report} />);

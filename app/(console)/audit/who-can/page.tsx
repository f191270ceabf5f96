import { guardPage } from "@/app/guard-page";
import { WhoCan } from "@/components/audit/who-can";
import { whoCan } from "@/lib/audit/list-who-can";

export const metadata = { title: "Who Can" };

export default guardPage(whoCan.show, (report) => <WhoCan report={report} />);

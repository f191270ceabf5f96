import { guardPage } from "@/app/guard-page";
import { ExplainView } from "@/components/explain/explain-view";
import { explainAccess } from "@/lib/explain/explain-access";

export default guardPage(explainAccess.show, (report) => <ExplainView report={report} />);

import { guardPage } from "@/app/guard-page";
import { ConflictsReport } from "@/components/duties/conflicts-report";
import { listConflicts } from "@/lib/duties/list-conflicts";

export default guardPage(listConflicts.show, (report) => <ConflictsReport {...report} />);

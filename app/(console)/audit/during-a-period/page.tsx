import { guardPage } from "@/app/guard-page";
import { DuringPeriod } from "@/components/timeline/during-period";
import { duringPeriod } from "@/lib/timeline/list-during-period";

export default guardPage(duringPeriod.show, (report) => <DuringPeriod report={report} />);

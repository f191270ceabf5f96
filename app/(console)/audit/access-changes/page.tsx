import { guardPage } from "@/app/guard-page";
import { AccessChanges } from "@/components/timeline/access-changes";
import { accessChanges } from "@/lib/timeline/list-access-changes";

export default guardPage(accessChanges.show, (report) => <AccessChanges report={report} />);

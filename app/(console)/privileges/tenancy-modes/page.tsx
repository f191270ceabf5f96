import { guardPage } from "@/app/guard-page";
import { TenancyModes } from "@/components/privileges/tenancy-modes";
import { listModes } from "@/lib/privileges/list-modes";

export default guardPage(listModes.show, (report) => <TenancyModes report={report} />);

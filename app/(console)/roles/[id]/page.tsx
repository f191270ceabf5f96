import { guardPage } from "@/app/guard-page";
import { RoleView } from "@/components/roles/role-view";
import { showRole } from "@/lib/roles/show-role";

export default guardPage(showRole, (shown) => <RoleView {...shown} />);

import { guardPage } from "@/app/guard-page";
import { PermissionList } from "@/components/permissions/permission-list";
import { listAssignedRules } from "@/lib/permissions/list-permissions";

export default guardPage(listAssignedRules.show, (page) => <PermissionList {...page} />);

import { guardPage } from "@/app/guard-page";
import { PermissionList } from "@/components/permissions/permission-list";
import { listAuthorizationRoles } from "@/lib/permissions/list-permissions";

export default guardPage(listAuthorizationRoles.show, (page) => <PermissionList {...page} />);

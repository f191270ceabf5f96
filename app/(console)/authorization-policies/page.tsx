import { guardPage } from "@/app/guard-page";
import { PermissionList } from "@/components/permissions/permission-list";
import { listAuthorizationPolicies } from "@/lib/permissions/list-permissions";

export default guardPage(listAuthorizationPolicies.show, (page) => <PermissionList {...page} />);

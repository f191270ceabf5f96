import { guardPage } from "@/app/guard-page";
import { PermissionList } from "@/components/permissions/permission-list";
import { listPermissions } from "@/lib/permissions/list-permissions";

export default guardPage(listPermissions.show, (page) => <PermissionList {...page} />);

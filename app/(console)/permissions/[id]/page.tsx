import { guardPage } from "@/app/guard-page";
import { PermissionDetail } from "@/components/permissions/permission-detail";
import { showPermission } from "@/lib/permissions/show-permission";

export default guardPage(showPermission, (shown) => <PermissionDetail {...shown} />);

import { guardPage } from "@/app/guard-page";
import { PermissionEditor } from "@/components/permissions/permission-editor";
import { PageHeader } from "@/components/ui/page-header";
import { openNewPermission } from "@/lib/permissions/open-editor";

export default guardPage(openNewPermission, (editor) => (
  <>
    <PageHeader breadcrumbs={[{ label: "Permissions", href: "/permissions" }]} title="New permission" />
    <PermissionEditor {...editor} />
  </>
));

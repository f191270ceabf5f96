import { guardPage } from "@/app/guard-page";
import { CopyForm } from "@/components/copying/copy-form";
import { PageHeader } from "@/components/ui/page-header";
import { openCopy } from "@/lib/copying/open-copy";

export default guardPage(openCopy, (page) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Employee Authorizations", href: "/authorizations" }]}
      title="Copy Employee Permissions"
      description="Give others the permissions of one person or group. Either every target gets them, or none does."
    />
    <CopyForm {...page} />
  </>
));

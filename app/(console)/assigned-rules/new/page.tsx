import { guardPage } from "@/app/guard-page";
import { AssignmentNotices } from "@/components/authorizations/assignment-notices";
import { HolderQuestion } from "@/components/authorizations/holder-question";
import { PermissionEditor } from "@/components/permissions/permission-editor";
import { PageHeader } from "@/components/ui/page-header";
import { openNewRule } from "@/lib/authorizations/assign-new-rule";

export default guardPage(openNewRule, (page) =>
  page ? (
    <>
      <PageHeader
        breadcrumbs={[
          { label: "Employee Authorizations", href: "/authorizations" },
          { label: page.holder.name, href: page.holder.href },
        ]}
        title="Assign New Rule"
        description={`An exception for ${page.holder.name}. Saving writes the rule and adds it to their authorization.`}
      />
      <AssignmentNotices {...page.preview} />
      <PermissionEditor key={page.holder.key} {...page.editor} holder={page.holder} />
    </>
  ) : (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Assigned Rules", href: "/assigned-rules" }]}
        title="Assign New Rule"
        description="An exception for one person or group. First choose whom it is for."
      />
      <HolderQuestion />
    </>
  ),
);

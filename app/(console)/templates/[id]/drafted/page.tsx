import { guardPage } from "@/app/guard-page";
import { DraftedPermissions } from "@/components/templates/drafted-permissions";
import { NextSteps } from "@/components/templates/next-steps";
import { PageHeader } from "@/components/ui/page-header";
import { countInWords } from "@/lib/engine/labels";
import { templateHref } from "@/lib/templates/links";
import { showDraftedRole } from "@/lib/templates/show-drafted-role";

export default guardPage(showDraftedRole, (role) => (
  <>
    <PageHeader
      breadcrumbs={[
        { label: "Role Templates", href: "/templates" },
        { label: role.name, href: templateHref(role.template) },
      ]}
      title={role.prefix}
      description={`${countInWords(role.permissions.length, "permission")} from the ${role.name} template.`}
    />
    <DraftedPermissions {...role} />
    <NextSteps {...role} />
  </>
));

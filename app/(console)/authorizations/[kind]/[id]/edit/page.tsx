import { guardPage } from "@/app/guard-page";
import { AuthorizationForm } from "@/components/authorizations/authorization-form";
import { PageHeader } from "@/components/ui/page-header";
import { showAuthorizationForm } from "@/lib/authorizations/show-forms";
import { authorizationHref } from "@/lib/links";

export default guardPage(showAuthorizationForm, (page) => (
  <>
    <PageHeader
      breadcrumbs={[
        { label: "Employee Authorizations", href: "/authorizations" },
        { label: page.name, href: authorizationHref(page.entry) },
      ]}
      title={`Edit version ${page.entry.version}`}
    />
    <AuthorizationForm {...page} />
  </>
));

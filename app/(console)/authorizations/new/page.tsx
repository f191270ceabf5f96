import { guardPage } from "@/app/guard-page";
import { NewAuthorizationForm } from "@/components/authorizations/new-authorization-form";
import { PageHeader } from "@/components/ui/page-header";
import { showNewAuthorization } from "@/lib/authorizations/show-forms";

export default guardPage(showNewAuthorization, (page) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Employee Authorizations", href: "/authorizations" }]}
      title="Assign permissions"
      description="They come on top of what the person or group already has."
    />
    <NewAuthorizationForm {...page} />
  </>
));

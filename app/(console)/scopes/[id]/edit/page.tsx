import { guardPage } from "@/app/guard-page";
import { ScopeForm } from "@/components/privileges/scope-form";
import { PageHeader } from "@/components/ui/page-header";
import { scopeHref } from "@/lib/privileges/links";
import { openScopeForm } from "@/lib/scopes/show-scope";

export default guardPage(openScopeForm, (form) => {
  const { id, label = id } = form.scope!;
  const breadcrumbs = [
    { label: "Scopes", href: "/scopes" },
    { label, href: scopeHref(id) },
  ];
  return (
    <>
      <PageHeader breadcrumbs={breadcrumbs} title="Edit scope" />
      <ScopeForm {...form} />
    </>
  );
});

import { guardPage } from "@/app/guard-page";
import { ScopeForm } from "@/components/privileges/scope-form";
import { PageHeader } from "@/components/ui/page-header";
import { openScopeForm } from "@/lib/scopes/show-scope";

export default guardPage(
  openScopeForm,
  (form) => (
    <>
      <PageHeader breadcrumbs={[{ label: "Scopes", href: "/scopes" }]} title="New scope" />
      <ScopeForm {...form} />
    </>
  ),
  { id: "" },
);

import { guardPage } from "@/app/guard-page";
import { NewTypeForm } from "@/components/types/type-forms";
import { PageHeader } from "@/components/ui/page-header";
import { showNewType } from "@/lib/types/show-type";

export default guardPage(showNewType, () => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Record Types", href: "/types" }]}
      title="New record type"
      description="Its fields, and who may do what, come next."
    />
    <div className="max-w-lg">
      <NewTypeForm />
    </div>
  </>
));

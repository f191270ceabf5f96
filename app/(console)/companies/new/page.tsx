import { guardPage } from "@/app/guard-page";
import { CompanyForm } from "@/components/companies/company-form";
import { PageHeader } from "@/components/ui/page-header";
import { showNewCompany } from "@/lib/companies/show-company";

export default guardPage(showNewCompany, () => (
  <>
    <PageHeader breadcrumbs={[{ label: "Companies", href: "/companies" }]} title="New company" />
    <div className="max-w-lg">
      <CompanyForm />
    </div>
  </>
));

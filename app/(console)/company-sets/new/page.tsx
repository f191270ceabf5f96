import { guardPage } from "@/app/guard-page";
import { CompanySetForm } from "@/components/companies/company-set-form";
import { PageHeader } from "@/components/ui/page-header";
import { showNewCompanySet } from "@/lib/companies/show-company-set";

export default guardPage(showNewCompanySet, ({ options }) => (
  <>
    <PageHeader breadcrumbs={[{ label: "Company Sets", href: "/company-sets" }]} title="New company set" />
    <div className="max-w-lg">
      <CompanySetForm options={options} />
    </div>
  </>
));

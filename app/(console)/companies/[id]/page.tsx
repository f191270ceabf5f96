import { deleteCompany } from "@/app/actions/companies";
import { guardPage } from "@/app/guard-page";
import { CompanyForm } from "@/components/companies/company-form";
import { EntryActions } from "@/components/companies/entry-actions";
import { SimpleTable } from "@/components/data-table/simple-table";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import { showCompany } from "@/lib/companies/show-company";

export default guardPage(showCompany, ({ company, enforcement, sets, permissions, revision, mayChange }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Companies", href: "/companies" }]}
      title={company.name}
      actions={
        mayChange && (
          <EntryActions
            what={`company ${company.id}`}
            remove={deleteCompany.bind(null, { id: company.id, startedFrom: revision })}
            listHref="/companies"
          >
            <CompanyForm company={company} revision={revision} />
          </EntryActions>
        )
      }
    />
    {!company.enforced && (
      <Notice tone="warning" title="Permissions are not enforced in this company">
        Every employee may view and modify its records, whatever their permissions say.
      </Notice>
    )}
    <Card>
      <DescriptionList
        items={[
          { label: "Code", value: company.id },
          { label: "Permissions", value: enforcement },
          { label: "Company sets", value: sets },
        ]}
      />
    </Card>
    {permissions && (
      <Section
        title="Permissions that name it"
        description="In a list, a range or a set. Permissions for all companies cover it too, and are not shown here."
      >
        <SimpleTable label="Permissions that name it" {...permissions} empty="No permission is limited to this company." />
      </Section>
    )}
  </>
));

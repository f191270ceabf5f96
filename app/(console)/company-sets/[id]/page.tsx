import { deleteCompanySet } from "@/app/actions/companies";
import { guardPage } from "@/app/guard-page";
import { CompanySetForm } from "@/components/companies/company-set-form";
import { EntryActions } from "@/components/companies/entry-actions";
import { SimpleTable } from "@/components/data-table/simple-table";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import { showCompanySet } from "@/lib/companies/show-company-set";
import type { Column } from "@/lib/listing/listing";

const COLUMNS: Column[] = [
  { id: "code", label: "Code", look: "code" },
  { id: "name", label: "Name" },
  { id: "enforced", label: "Permissions" },
];

export default guardPage(showCompanySet, ({ set, companies, permissions, options, revision, mayChange }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Company Sets", href: "/company-sets" }]}
      title={set.name}
      badges={set.name !== set.id && <Badge>{set.id}</Badge>}
      description="A change to this set counts at once, for every permission that uses it. It does not wait for Apply."
      actions={
        mayChange && (
          <EntryActions
            what={`company set ${set.id}`}
            remove={deleteCompanySet.bind(null, { id: set.id, startedFrom: revision })}
            listHref="/company-sets"
          >
            <CompanySetForm set={set} revision={revision} options={options} />
          </EntryActions>
        )
      }
    />
    <Section title="Companies">
      <SimpleTable
        label="Companies"
        columns={COLUMNS}
        rows={companies}
        empty="The set is empty, so permissions that use it match no record."
      />
    </Section>
    {permissions && (
      <Section title="Permissions that depend on it">
        <SimpleTable
          label="Permissions that depend on it"
          {...permissions}
          empty="None. A permission uses a set by choosing it under Company Permission."
        />
      </Section>
    )}
  </>
));

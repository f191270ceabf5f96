import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listCompanies } from "@/lib/companies/list-companies";

export default guardPage(listCompanies.show, ({ title, listing, mayChange }) => {
  const create = mayChange && (
    <ButtonLink href="/companies/new" variant="primary" icon="add">
      New company
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Records belong to a company, and a permission can be limited to some companies."
        actions={create}
      />
      <DataTable
        listing={listing}
        noun={["company", "companies"]}
        exportPath="/companies/export"
        empty={{
          icon: "companies",
          title: "No companies yet",
          description: "A security administrator adds them here, or imports them.",
          action: create,
        }}
      />
    </>
  );
});

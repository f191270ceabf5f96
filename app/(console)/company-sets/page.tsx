import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listCompanySets } from "@/lib/companies/list-company-sets";

export default guardPage(listCompanySets.show, ({ title, listing, mayChange }) => {
  const create = mayChange && (
    <ButtonLink href="/company-sets/new" variant="primary" icon="add">
      New company set
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Named lists of companies. A permission that uses a set follows it as it changes."
        actions={create}
      />
      <DataTable
        listing={listing}
        noun={["company set", "company sets"]}
        exportPath="/company-sets/export"
        empty={{
          icon: "company-sets",
          title: "No company sets yet",
          description: "A security administrator makes one when several permissions cover the same companies.",
          action: create,
        }}
      />
    </>
  );
});

import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listLines } from "@/lib/administration/list-lines";

export default guardPage(listLines.show, ({ title, listing, mayChange }) => {
  const create = mayChange && (
    <ButtonLink href="/system-administration/new" variant="primary" icon="add">
      New line
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Exceptions that come before all permissions. Full access opens every ERP record to an employee; No access closes them all, and wins. A line counts at once, without Apply."
        actions={create}
      />
      <DataTable
        listing={listing}
        noun={["line", "lines"]}
        exportPath="/system-administration/export"
        empty={{
          icon: "key",
          title: "No exceptions",
          description: "A security administrator adds a line for a support user, an interface, or someone to shut out.",
          action: create,
        }}
      />
    </>
  );
});

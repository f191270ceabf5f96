import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listPermissions } from "@/lib/permissions/list-permissions";

export const metadata = { title: "Permissions" };

export default guardPage(listPermissions.show, ({ title, listing, mayUpdate }) => {
  const create = mayUpdate && (
    <>
      <ButtonLink href="/templates" icon="roles">
        Start from a template
      </ButtonLink>
      <ButtonLink href="/permissions/new" variant="primary" icon="add">
        New permission
      </ButtonLink>
    </>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Which records may be viewed, used or modified. A permission counts once it is active, assigned and applied."
        actions={create}
      />
      <DataTable
        listing={listing}
        noun={["permission", "permissions"]}
        exportPath="/permissions/export"
        empty={{
          icon: "permissions",
          title: "No permissions yet",
          description: mayUpdate
            ? "Until there are some, employees have each process's default level."
            : "They appear here once a security administrator writes them.",
          action: create,
        }}
      />
    </>
  );
});

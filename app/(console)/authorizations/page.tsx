import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listAuthorizations } from "@/lib/authorizations/list-authorizations";

export default guardPage(listAuthorizations.show, ({ title, listing, mayUpdate }) => {
  const assign = mayUpdate && (
    <ButtonLink href="/authorizations/new" variant="primary" icon="add">
      Assign permissions
    </ButtonLink>
  );
  const copy = mayUpdate && (
    <ButtonLink href="/authorizations/copy" icon="copy">
      Copy permissions
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Which person or group holds which permissions."
        actions={
          mayUpdate && (
            <>
              {copy}
              {assign}
            </>
          )
        }
      />
      <DataTable
        listing={listing}
        noun={["authorization", "authorizations"]}
        exportPath="/authorizations/export"
        empty={{
          icon: "authorizations",
          title: "Nobody is authorized yet",
          description: "A permission gives access only once it is assigned to a person or a group.",
          action: assign || <ButtonLink href="/permissions">See the permissions</ButtonLink>,
        }}
      />
    </>
  );
});

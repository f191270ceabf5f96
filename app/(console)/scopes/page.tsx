import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listScopes } from "@/lib/scopes/list-scopes";

export default guardPage(listScopes.show, ({ title, listing, mayChange }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Privilege Tables", href: "/privileges" }]}
      title={title}
      description="Named conditions on a record (“it”) and the person who acts on it. A table's cell shows a scope by its label."
      actions={
        mayChange && (
          <ButtonLink href="/scopes/new" variant="primary" icon="add">
            New scope
          </ButtonLink>
        )
      }
    />
    <DataTable listing={listing} noun={["scope", "scopes"]} exportPath="/scopes/export" empty={{ title: "No scopes" }} />
  </>
));

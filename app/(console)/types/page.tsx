import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listTypes } from "@/lib/types/list-types";

export default guardPage(listTypes.show, ({ title, listing, mayChange }) => (
  <>
    <PageHeader
      title={title}
      description="The kinds of record that Ambit decides about. Add your own, or give a built-in one more fields."
      actions={
        mayChange && (
          <ButtonLink href="/types/new" variant="primary" icon="add">
            New record type
          </ButtonLink>
        )
      }
    />
    <DataTable
      listing={listing}
      noun={["record type", "record types"]}
      exportPath="/types/export"
      empty={{ title: "No record types" }}
    />
  </>
));

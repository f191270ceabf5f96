import type { ReactNode } from "react";
import { deleteType } from "@/app/actions/types";
import { EditDialog, EntryActions } from "@/components/companies/entry-actions";
import { SimpleTable } from "@/components/data-table/simple-table";
import { NewTable } from "@/components/privileges/new-table";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { CellView } from "@/components/ui/cell-view";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import type { showType } from "@/lib/types/show-type";
import { TypeFields } from "./type-fields";
import { EditTypeForm } from "./type-forms";

type Page = ResultOf<typeof showType>;

const TABLE_COLUMNS: Column[] = [
  { id: "name", label: "Table" },
  { id: "actions", label: "Actions", look: "prose" },
  { id: "status", label: "Status" },
];

function Actions({ type, origin, revision }: Page) {
  const what = `record type ${type.label}`;
  const form = <EditTypeForm type={type} isOwn={origin === "Own"} revision={revision} />;
  return origin === "Own" ? (
    <EntryActions what={what} remove={deleteType.bind(null, { id: type.id })} listHref="/types">
      {form}
    </EntryActions>
  ) : (
    <EditDialog what={what}>{form}</EditDialog>
  );
}

function Access({ type, governor, tables = [], mayWritePolicy }: Page) {
  if (type.governedBy !== "privileges") {
    const link = <ButtonLink href={type.governedBy === "lifecycle" ? "/lifecycles" : "/permissions"}>{governor}</ButtonLink>;
    return (
      <Section title="Who may do what" description={`${governor} decide about these records.`} actions={link}>
        {null}
      </Section>
    );
  }
  return (
    <Section
      title="Who may do what"
      description={
        type.stored && "Its screens ask for the actions create, read, update and delete. They appear for whoever may read."
      }
      actions={mayWritePolicy && <NewTable types={[{ value: type.id, label: type.plural }]} />}
    >
      <SimpleTable
        label="Privilege tables"
        columns={TABLE_COLUMNS}
        rows={tables}
        empty="No privilege table yet, so everyone is denied everything."
      />
    </Section>
  );
}

export function TypePage({ page }: { page: Page }): ReactNode {
  const { type, origin, fields, actions, targets, revision, referrers, recordsHref, mayChange } = page;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Record Types", href: "/types" }]}
        title={type.label}
        badges={<Badge tone={origin === "Built in" ? "neutral" : "info"}>{origin}</Badge>}
        description={
          <>
            Applications call it <code>{type.id}</code>. Its records are kept {type.stored ? "in Ambit" : "by your application"}.
            {origin !== "Own" && " It can get more fields, but never loses a built-in field or guard."}
          </>
        }
        actions={
          <>
            {recordsHref && <ButtonLink href={recordsHref}>Open the records</ButtonLink>}
            {mayChange && <Actions {...page} />}
          </>
        }
      />
      <TypeFields fields={fields} choices={mayChange ? { type: type.id, actions, targets, revision } : undefined} />
      {page.tables && <Access {...page} />}
      {referrers.length > 0 && (
        <Section title="Referred to by">
          <div>
            <CellView cell={referrers} />
          </div>
        </Section>
      )}
    </>
  );
}

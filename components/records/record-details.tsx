import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { ButtonLink } from "@/components/ui/button";
import { countInWords } from "@/components/ui/counts";
import { DescriptionList } from "@/components/ui/description-list";
import { Card, Section } from "@/components/ui/section";
import { withParameters } from "@/lib/links";
import { shownColumns } from "@/lib/listing/listing";
import type { RecordTable } from "@/lib/records/record-table";
import type { RecordView } from "@/lib/records/show-record";
import { AccessSummary } from "./access-summary";
import { PrintLock } from "./print-lock";

function Followers({ table: { title, type, listing, may }, of }: { table: RecordTable; of: string }) {
  const actions = (
    <>
      {listing.total > listing.rows.length && (
        <ButtonLink href={withParameters(type.href, { of })}>All {countInWords(listing.total, type.noun)}</ButtonLink>
      )}
      {may.create && (
        <ButtonLink href={withParameters(`${type.href}/new`, { of })} icon="add">
          Add {type.noun[0]}
        </ButtonLink>
      )}
    </>
  );
  return (
    <PrintLock open={may.print} what={type.noun[1]}>
      <Section title={title} actions={actions}>
        <SimpleTable label={title} columns={shownColumns(listing)} rows={listing.rows} empty={`No ${type.noun[1]} yet.`} />
      </Section>
    </PrintLock>
  );
}

export function RecordDetails({ record: { id, details, followers, access } }: { record: RecordView }): ReactNode {
  return (
    <>
      <Card>
        <DescriptionList items={details} />
      </Card>
      {followers.map((table) => (
        <Followers key={table.type.id} table={table} of={id} />
      ))}
      {access && <AccessSummary access={access} />}
    </>
  );
}

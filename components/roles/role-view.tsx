import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import type { showRole } from "@/lib/roles/show-role";
import { CreateLinkedRoles } from "./create-linked-roles";
import { LinkExplanation } from "./link-explanation";
import { RoleHolders } from "./role-holders";
import { RoleLinkView } from "./role-link";

type Shown = ResultOf<typeof showRole>;

const LEVEL_COLUMNS: Column[] = [
  { id: "screen", label: "Screen" },
  { id: "process", label: "Process" },
  { id: "level", label: "Level" },
  { id: "allows", label: "Allows" },
];

function Linking({ id, link, takenBy, processes }: NonNullable<Shown["linking"]> & { id: string }) {
  return (
    <Section
      title="Linked authorization role"
      description={<LinkExplanation />}
      actions={!takenBy && processes.length > 0 && <CreateLinkedRoles role={id} processes={processes} />}
    >
      {link ? (
        <RoleLinkView link={link} />
      ) : (
        <p className="rounded-lg border border-dashed px-4 py-5 text-center wrap-anywhere text-muted">
          {takenBy ? `There can be none, as an ${takenBy} has the code ${id}.` : `No authorization role has the code ${id}.`}
        </p>
      )}
    </Section>
  );
}

export function RoleView({ record, levels, maySetLevels, mayChangeHolders, linking, ...people }: Shown): ReactNode {
  return (
    <>
      <RecordHeader record={record} />
      <RecordDetails record={record} />
      <Section
        title="Screen levels"
        description="What its holders may do on each screen, with the records that their data permissions reach."
        actions={
          maySetLevels && (
            <ButtonLink href={`${record.href}/screen-levels`} icon="edit">
              Set screen levels
            </ButtonLink>
          )
        }
      >
        <SimpleTable
          label="Screen levels"
          columns={LEVEL_COLUMNS}
          rows={levels}
          empty="It sets none, so its holders' other roles or the defaults decide."
        />
      </Section>
      {linking && <Linking id={record.id} {...linking} />}
      <RoleHolders role={record.id} name={record.title} mayChange={mayChangeHolders} table={people} />
    </>
  );
}

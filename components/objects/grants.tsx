"use client";

import type { ReactNode } from "react";
import { grantAccesses, revokeGrant, searchGrantees } from "@/app/actions/objects";
import { SimpleTable } from "@/components/data-table/simple-table";
import { CheckboxGroupField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import { whoOfKey } from "@/lib/lifecycles/who";
import type { Column, Row } from "@/lib/listing/listing";
import type { ObjectView } from "@/lib/objects/show-object";
import { OperationButton } from "./operation-button";
import { OperationDialog } from "./operation-dialog";

const COLUMNS: Column[] = [
  { id: "grantee", label: "To" },
  { id: "accesses", label: "Accesses" },
  { id: "grantor", label: "From" },
  { id: "standing", label: "Standing" },
];

const grantTo = (input: { grantee?: string }) => grantAccesses({ ...input, grantee: whoOfKey(input.grantee ?? "") });

export function Grants({ object: { target, title, grants, grantable, allowed } }: { object: ObjectView }): ReactNode {
  const form = {
    ...{ label: "Grant", operation: grantTo, done: "Granted" },
    description: "You can pass on what this state gives you. The grant counts for as long as you have those accesses and Grant.",
    initial: { grantee: "", accesses: ["show", "read"].filter((access) => grantable.some(({ value }) => value === access)) },
    fields: (
      <>
        <PickerField
          name="grantee"
          label="To"
          required
          help="A person, or everyone in a group or with a role."
          search={(text) => searchGrantees({ type: target.type, id: target.id, text })}
        />
        <CheckboxGroupField
          name="accesses"
          label="Accesses"
          required
          options={grantable}
          help="Without Show, the others are of no use."
        />
      </>
    ),
  };
  const revokeButton = ({ id, cells: { grantee, accesses } }: Row): ReactNode => (
    <OperationButton
      target={target}
      operation={revokeGrant}
      input={{ grant: id }}
      size="small"
      aria-label={`Revoke the grant to ${grantee}`}
      confirm={{ title: `Revoke the grant to ${grantee}?`, description: `It gives ${accesses}, and ends at once.`, danger: true }}
      successMessage="Grant revoked"
    >
      Revoke
    </OperationButton>
  );
  return (
    <Section
      title="Grants"
      actions={
        grantable.length > 0 && (
          <OperationDialog {...{ form, target }} subject={title} wide trigger={<Button icon="add">Grant</Button>} />
        )
      }
    >
      <SimpleTable
        label="Grants"
        columns={COLUMNS}
        rows={(grants ?? []).map(({ id, ...cells }) => ({ id, cells }))}
        empty={grants ? "Nobody has been granted anything." : "You may not read its grants."}
        actions={allowed.includes("revoke") ? revokeButton : undefined}
      />
    </Section>
  );
}

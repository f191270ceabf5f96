"use client";

import type { ReactNode } from "react";
import { removeField } from "@/app/actions/types";
import { SimpleTable } from "@/components/data-table/simple-table";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Section } from "@/components/ui/section";
import type { Column } from "@/lib/listing/listing";
import type { FieldRow } from "@/lib/types/field-rows";
import { type FieldChoices, FieldForm } from "./field-form";

const COLUMNS: Column[] = [
  { id: "label", label: "Field" },
  { id: "name", label: "Name", look: "code" },
  { id: "kind", label: "Holds" },
  { id: "guards", label: "Guards", look: "lines" },
];

function FieldActions({ field, choices }: { field: FieldRow; choices: FieldChoices }) {
  const { id: name, label, isBuiltIn } = field;
  return (
    <>
      {!isBuiltIn && (
        <ActionButton
          variant="ghost"
          size="small"
          icon="delete"
          aria-label={`Remove ${label}`}
          action={() => removeField({ type: choices.type, name })}
          confirm={{
            title: `Remove the field ${label}?`,
            description: "It can go only when no record has a value for it and no policy reads it.",
            label: "Remove",
            danger: true,
          }}
          successMessage={`Removed the field ${label}`}
        />
      )}
      <Dialog
        wide
        title={`Edit the field ${label}`}
        trigger={<Button variant="ghost" size="small" icon="edit" aria-label={`Edit ${label}`} />}
      >
        <FieldForm field={field} choices={choices} />
      </Dialog>
    </>
  );
}

/** Without `choices`, they are only shown. */
export function TypeFields({ fields, choices }: { fields: FieldRow[]; choices?: FieldChoices }): ReactNode {
  return (
    <Section
      title="Fields"
      description="Every record also has an id, a code and a name."
      actions={
        choices && (
          <Dialog wide title="Add a field" trigger={<Button icon="add">Add field</Button>}>
            <FieldForm choices={choices} />
          </Dialog>
        )
      }
    >
      <SimpleTable
        label="Fields"
        columns={COLUMNS}
        rows={fields}
        empty="No fields yet. Start with those that decide access, such as an owner or a department."
        actions={choices && ((row) => <FieldActions field={row as FieldRow} choices={choices} />)}
      />
    </Section>
  );
}

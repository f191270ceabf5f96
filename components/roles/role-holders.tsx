"use client";

import type { ReactNode } from "react";
import { changeHolders, searchPossibleHolders } from "@/app/actions/roles";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { FormImpact } from "@/components/impact/form-impact";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { RecordRows } from "@/components/records/record-rows";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Section } from "@/components/ui/section";
import type { RecordTable } from "@/lib/records/record-table";

interface RoleHoldersProps {
  role: string;
  name: string;
  mayChange: boolean;
  table: RecordTable;
}

export function RoleHolders({ role, name, mayChange, table }: RoleHoldersProps): ReactNode {
  const add = mayChange && (
    <Dialog
      title={`Give ${name} to people`}
      description="It counts at once, without Apply."
      trigger={<Button icon="add">Add people</Button>}
    >
      <Form
        action={changeHolders}
        defaultValues={{ role, people: [], holds: true }}
        submitLabel="Add"
        successMessage={`They hold ${name}`}
      >
        <PickerField name="people" label="People" multiple required search={searchPossibleHolders} />
        <FormImpact<{ people: string[] }> edits={({ people }) => [{ type: "user", ids: people, field: "roles", add: [role] }]} />
      </Form>
    </Dialog>
  );
  const removal = {
    label: "Remove from role",
    confirm: `They lose ${name} at once. A screen that none of their other roles sets goes back to its default, which can be a higher level. Their permissions stay.`,
    preview: (people: string[]) => <ImpactPreview edits={[{ type: "user", ids: people, field: "roles", remove: [role] }]} />,
    done: `Removed from ${name}`,
    run: (people: string[]) => changeHolders({ role, people, holds: false }),
  };
  const description = mayChange
    ? "Add people here, or on a person's own page."
    : "A security administrator can give it to people.";
  return (
    <Section title="People" actions={add}>
      <RecordRows
        table={table}
        within={{ role }}
        bulkActions={mayChange ? [removal] : []}
        empty={{ icon: "people", title: "Nobody holds this role", description }}
      />
    </Section>
  );
}

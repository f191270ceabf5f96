"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { addPrivilege } from "@/app/actions/privileges";
import { CheckboxField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import type { Editing } from "@/lib/privileges/editing-choices";
import type { TableView } from "@/lib/privileges/view-table";
import { savedInWords } from "./cell-form";
import { ClausesField, NEW_CLAUSE } from "./clauses-field";

function WhoFields({ editing }: { editing: Editing }) {
  const everyone: boolean = useWatch({ name: "everyone" });
  const help = (
    <>
      A role that does not exist yet is made under{" "}
      <Link href="/roles" className="link">
        Roles
      </Link>
      .
    </>
  );
  return (
    <>
      {!everyone && <PickerField name="roles" label="Roles" required multiple options={editing.roles} help={help} />}
      <CheckboxField name="everyone" label="Everyone, whatever their roles" />
    </>
  );
}

export function AddPrivilege({ table, editing }: { table: TableView; editing: Editing }): ReactNode {
  return (
    <Dialog
      wide
      title={`Add to ${table.title}`}
      description="This adds to what the cells say already."
      trigger={
        <Button variant="ghost" size="small" icon="add" aria-label={`Add role or action to ${table.name}`}>
          Add role or action
        </Button>
      }
    >
      <Form
        action={addPrivilege}
        defaultValues={{ table: table.id, everyone: false, roles: [], actions: [], clauses: [NEW_CLAUSE] }}
        submitLabel="Add"
        successMessage={savedInWords}
      >
        <WhoFields editing={editing} />
        <PickerField
          name="actions"
          label="Actions"
          required
          multiple
          allowCustom
          options={editing.actions.get(table.type)}
          help="Type a new one exactly as your applications ask for it."
        />
        <ClausesField type={table.type} editing={editing} required />
      </Form>
    </Dialog>
  );
}

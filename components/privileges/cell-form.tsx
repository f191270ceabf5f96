"use client";

import type { ReactNode } from "react";
import { saveCells } from "@/app/actions/privileges";
import { CheckboxGroupField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import type { Clause } from "@/lib/privileges/cells";
import type { Editing } from "@/lib/privileges/editing-choices";
import type { TableView } from "@/lib/privileges/view-table";
import { ClausesField } from "./clauses-field";

export const savedInWords = ({ changed }: { changed: boolean }): string =>
  changed ? "Saved. It counts once it is applied." : "Nothing changed.";

interface CellFormProps {
  table: TableView;
  role?: string;
  action: string;
  clauses: Clause[];
  editing: Editing;
}

export function CellForm({ table, role, action, clauses, editing }: CellFormProps): ReactNode {
  return (
    <Form
      action={saveCells}
      defaultValues={{ table: table.id, role, actions: [action], clauses, startedFrom: editing.revision }}
      successMessage={savedInWords}
    >
      <ClausesField type={table.type} editing={editing} />
      {table.actions.length > 1 && (
        <CheckboxGroupField
          name="actions"
          label="Set this for"
          options={table.actions}
          help="It replaces what these cells say now."
        />
      )}
    </Form>
  );
}

"use client";

import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { ConditionField } from "@/components/conditions/condition-field";
import { SegmentedField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import { Button } from "@/components/ui/button";
import type { Clause } from "@/lib/privileges/cells";
import type { Editing } from "@/lib/privileges/editing-choices";

const EFFECTS = [
  { value: "allow", label: "Allow" },
  { value: "deny", label: "Refuse" },
];

/** It starts at the choice of a scope, so that "always" is never given by default. */
export const NEW_CLAUSE: Clause = { effect: "allow", alsoRoles: [], when: "" };

/** Holds `clauses`: what a cell allows and refuses. `required` keeps the last one. */
export function ClausesField({ type, editing, required }: { type: string; editing: Editing; required?: boolean }): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: "clauses" });
  return (
    <div className="flex flex-col gap-3">
      {fields.map(({ id }, index) => (
        <div key={id} role="group" aria-label={`Rule ${index + 1}`} className="flex flex-col gap-3 rounded-lg border p-3">
          <div className="flex items-start justify-between gap-2">
            <SegmentedField name={`clauses.${index}.effect`} label="Effect" compact options={EFFECTS} />
            {!(required && fields.length === 1) && (
              <Button
                variant="ghost"
                size="small"
                icon="delete"
                aria-label={`Remove rule ${index + 1}`}
                onClick={() => remove(index)}
              >
                Remove
              </Button>
            )}
          </div>
          <ConditionField name={`clauses.${index}.when`} label="When" type={type} choices={editing.choices} />
          <PickerField
            name={`clauses.${index}.alsoRoles`}
            label="Only if the person also has"
            placeholder="No further role"
            multiple
            options={editing.roles}
          />
        </div>
      ))}
      {fields.length === 0 && (
        <p className="rounded-lg border border-dashed px-4 py-4 text-center text-muted">No rule, so this gives nothing.</p>
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button icon="add" onClick={() => append(NEW_CLAUSE)}>
          Add a rule
        </Button>
        <p className="text-xs text-muted">
          One rule that allows is enough. A refusal wins, over the person&apos;s other roles too.
        </p>
      </div>
    </div>
  );
}

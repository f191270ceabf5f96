"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveField } from "@/app/actions/types";
import { CheckboxField, SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormRow } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Notice } from "@/components/ui/notice";
import { formOf, type Guard, GUARDS, KINDS } from "@/lib/types/field-form";
import type { FieldRow } from "@/lib/types/field-rows";
import type { Target } from "@/lib/types/show-type";

export interface FieldChoices {
  type: string;
  actions: readonly string[];
  targets: readonly Target[];
  revision: number;
}

function GuardFields({ guards, actions, help }: { guards: Guard[]; actions: readonly string[]; help: string }) {
  const options = actions.map((value) => ({ value, label: value }));
  return (
    <div className="space-y-1.5">
      <FormRow>
        {guards.map((guard) => (
          <PickerField key={guard} name={guard} label={GUARDS[guard]} placeholder="Nothing more" allowCustom options={options} />
        ))}
      </FormRow>
      <p className="text-xs text-muted">{help}</p>
    </div>
  );
}

function Definition({ actions, targets }: FieldChoices) {
  const [kind, refers]: string[] = useWatch({ name: ["kind", "refers"] });
  return (
    <>
      <FormRow>
        <SelectField name="kind" label="Holds" options={Object.entries(KINDS).map(([value, label]) => ({ value, label }))} />
        {kind === "reference" && <PickerField name="refers" label="Refers to" required options={targets} />}
        {kind === "choice" && <PickerField name="values" label="Choices" required multiple allowCustom options={[]} />}
      </FormRow>
      <div className="flex flex-wrap gap-x-6">
        <CheckboxField name="required" label="Required" />
        <CheckboxField name="many" label="Several values" />
      </div>
      <h3 className="border-t pt-4 font-semibold">Guards</h3>
      <GuardFields
        guards={["readNeeds", "setNeeds", "changeNeeds"]}
        actions={actions}
        help="An action that the person must also be allowed on this record. A change of a guard counts at once."
      />
      {kind === "reference" && (
        <GuardFields
          guards={["needs", "guards"]}
          actions={targets.find(({ value }) => value === refers)?.actions ?? []}
          help="An action that the person must be allowed on the record that the value names."
        />
      )}
    </>
  );
}

/** Without a field, the form adds one. */
export function FieldForm({ field, choices }: { field?: FieldRow; choices: FieldChoices }): ReactNode {
  return (
    <Form
      action={saveField}
      defaultValues={{ ...(field?.form ?? formOf("", {})), type: choices.type, startedFrom: field && choices.revision }}
      submitLabel={field ? "Save" : "Add"}
      successMessage="The field is saved"
    >
      <FormRow>
        {!field && (
          <TextField name="name" label="Name" required autoFocus help="What policy and applications call it, such as dueDate." />
        )}
        <TextField name="label" label="Label" help="What screens call it, if not by its name." />
      </FormRow>
      <TextField name="help" label="Help text" />
      {field?.isBuiltIn ? <Notice>This field is built in, so only its wording can change.</Notice> : <Definition {...choices} />}
    </Form>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveScope } from "@/app/actions/scopes";
import { ConditionField } from "@/components/conditions/condition-field";
import { Form } from "@/components/form/form";
import { FormRow } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Notice } from "@/components/ui/notice";
import type { ConditionChoices } from "@/lib/conditions/condition-choices";
import type { ResultOf } from "@/lib/guard/use-case";
import { scopeHref } from "@/lib/privileges/links";
import type { openScopeForm } from "@/lib/scopes/show-scope";
import { savedInWords } from "./cell-form";

function WhenField({ choices }: { choices: ConditionChoices }) {
  const type: string = useWatch({ name: "type" });
  if (!type)
    return (
      <p className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">
        Choose the records first, to test their fields.
      </p>
    );
  return <ConditionField name="when" label="Holds when" type={type} choices={choices} />;
}

export function ScopeForm({ scope, type, types, choices, usedBy, revision }: ResultOf<typeof openScopeForm>): ReactNode {
  return (
    <div className="max-w-5xl">
      <Form
        action={saveScope}
        defaultValues={{ id: "", label: "", when: { field: "", in: [] }, ...scope, type, startedFrom: scope && revision }}
        submitLabel={scope ? "Save" : "Create scope"}
        successMessage={savedInWords}
        hrefAfter={({ id }) => scopeHref(id)}
        cancelHref={scope ? scopeHref(scope.id) : "/scopes"}
      >
        {usedBy && <Notice title={`Used by ${usedBy}`}>Whatever uses it follows this change once it is applied.</Notice>}
        <FormRow>
          <TextField name="label" label="Label" autoFocus help="What a table's cell says, such as Own region." />
          {!scope && <TextField name="id" label="Code" required help="Such as own-region. It cannot be changed later." />}
          <PickerField
            name="type"
            label="Records"
            required
            options={types}
            help="The scope fits all records that have the fields it tests."
          />
        </FormRow>
        <WhenField choices={choices} />
      </Form>
    </div>
  );
}

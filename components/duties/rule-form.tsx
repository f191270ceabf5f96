"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { deleteDutyRule, saveDutyRule } from "@/app/actions/duties";
import { CheckboxField, SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { TextAreaField, TextField } from "@/components/form/text-fields";
import { ActionButton } from "@/components/ui/action-button";
import { PageHeader } from "@/components/ui/page-header";
import type { DutyType, showDutyRuleForm } from "@/lib/duties/show-rules";
import type { DutyRule } from "@/lib/engine/duties";
import type { ResultOf } from "@/lib/guard/use-case";

function Duties({ types }: { types: DutyType[] }) {
  const chosen = useWatch<DutyRule, ["first.type", "second.type"]>({ name: ["first.type", "second.type"] });
  const [first, second] = chosen.map((id) => types.find(({ value }) => value === id));
  return (
    <>
      {Object.entries({ first, second }).map(([side, type]) => (
        <FormRow key={side}>
          <PickerField name={`${side}.type`} label={`Records of the ${side} duty`} required options={types} />
          <SelectField name={`${side}.action`} label={`Action of the ${side} duty`} required options={type?.actions ?? []} />
        </FormRow>
      ))}
      <SelectField
        name="through"
        label="Where"
        options={second?.links.filter(({ to }) => to === first?.value) ?? []}
        placeholder="On any records"
        help="If the second duty's records name those of the first, as an order names its supplier, the rule can be limited to such pairs."
      />
    </>
  );
}

export function RuleForm({ values, types, mayDelete }: ResultOf<typeof showDutyRuleForm>): ReactNode {
  const remove = mayDelete && (
    <ActionButton
      icon="delete"
      action={() => deleteDutyRule({ id: values.id, startedFrom: values.startedFrom })}
      confirm={{ title: `Delete "${values.name}"?`, description: "Its exceptions go with it.", danger: true }}
      successMessage="Deleted"
      hrefAfter="/duty-rules"
    >
      Delete
    </ActionButton>
  );
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Duty Rules", href: "/duty-rules" }]}
        title={values.name || "New duty rule"}
        actions={remove}
      />
      <Form
        action={saveDutyRule}
        defaultValues={values}
        submitLabel="Save rule"
        successMessage="Saved"
        hrefAfter="/duty-rules"
        cancelHref="/duty-rules"
      >
        <FormSection title="Rule" description="It reports conflicts and warns before Apply. It forbids nothing.">
          <TextField name="name" label="Name" required />
          <TextAreaField name="risk" label="Risk" rows={2} help="What one person with both duties could do." />
          <CheckboxField name="active" label="Active" />
        </FormSection>
        <FormSection title="Duties" description="A person is in conflict when they have each on at least one record.">
          <Duties types={types} />
        </FormSection>
      </Form>
    </>
  );
}

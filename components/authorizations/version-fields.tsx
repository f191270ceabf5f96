import type { ReactNode } from "react";
import { RadioField } from "@/components/form/choice-fields";
import { FormRow } from "@/components/form/form-layout";
import { DateField, TextField } from "@/components/form/text-fields";

const STATUSES = [
  { value: "active", label: "Active", note: "Counts once it is applied." },
  { value: "draft", label: "Draft", note: "Gives nothing until it is activated." },
];

/** `prefix` is where the version's values are in the form, such as `first.`. */
export function VersionFields({ prefix = "" }: { prefix?: string }): ReactNode {
  return (
    <>
      <TextField name={`${prefix}description`} label="Description" />
      <FormRow>
        <DateField name={`${prefix}from`} label="Effective from" help="Empty: at once." />
        <DateField name={`${prefix}to`} label="Effective to" help="Empty: no end." />
      </FormRow>
      <RadioField name={`${prefix}status`} label="Status" options={STATUSES} />
    </>
  );
}

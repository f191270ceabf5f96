"use client";

import type { ReactNode } from "react";
import { createType, editType } from "@/app/actions/types";
import { CheckboxField, RadioField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormRow } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { typeHref } from "@/lib/types/links";

const GOVERNORS = [
  { value: "privileges", label: "Privilege tables", note: "Roles by actions, each under a condition on the record." },
  { value: "lifecycle", label: "Lifecycles", note: "States with their own access, owners, signatures and locks." },
];

function Wording() {
  return (
    <FormRow>
      <TextField name="label" label="Name" required autoFocus placeholder="Ticket" />
      <TextField name="plural" label="Plural" help="If it is not the name with an s." />
    </FormRow>
  );
}

function Stored() {
  return (
    <CheckboxField
      name="stored"
      label="Keep its records in Ambit"
      help="They then get their own screens. Otherwise your application keeps them, and sends their fields or asks for a plan."
    />
  );
}

export function NewTypeForm(): ReactNode {
  return (
    <Form
      action={createType}
      defaultValues={{ id: "", label: "", plural: "", governedBy: "privileges", stored: true }}
      submitLabel="Create record type"
      hrefAfter={({ id }) => typeHref(id)}
      cancelHref="/types"
    >
      <Wording />
      <TextField
        name="id"
        label="ID"
        required
        placeholder="ticket"
        help="What applications call it. It cannot be changed later."
      />
      <RadioField name="governedBy" label="Decided by" options={GOVERNORS} />
      <Stored />
    </Form>
  );
}

interface EditTypeFormProps {
  type: { id: string; label: string; plural: string; stored: boolean };
  isOwn: boolean;
  revision: number;
}

export function EditTypeForm({ type, isOwn, revision }: EditTypeFormProps): ReactNode {
  return (
    <Form action={editType} defaultValues={{ ...type, startedFrom: revision }} successMessage="Saved">
      <Wording />
      {isOwn && <Stored />}
    </Form>
  );
}

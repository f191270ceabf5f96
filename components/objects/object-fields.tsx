"use client";

import type { ComponentProps, ReactNode } from "react";
import { searchChoices } from "@/app/actions/objects";
import { PickerField } from "@/components/form/picker-field";
import { RecordField } from "@/components/records/record-field";
import type { FormField } from "@/lib/records/show-record-form";

/** Offers what one field of a type of objects can hold. */
export function ChoiceField({
  type,
  field,
  ...props
}: ComponentProps<typeof PickerField> & { type: string; field?: string }): ReactNode {
  return <PickerField {...props} search={(text) => searchChoices({ type, field: field ?? props.name, text })} />;
}

export function AttributeFields({ type, fields }: { type: string; fields: readonly FormField[] }): ReactNode {
  return (
    <div className="grid items-start gap-4 sm:grid-cols-2">
      {fields.map((field) => {
        const { key, name, label, help, required, many, known, readOnly } = field;
        if (!field.isReference) return <RecordField key={key} type={type} intent="write" field={field} />;
        const shared = { label, help: readOnly ? "You cannot change this." : help, required, known, disabled: readOnly };
        return <ChoiceField key={key} {...shared} type={type} field={name} name={`values.${key}`} multiple={many} />;
      })}
    </div>
  );
}

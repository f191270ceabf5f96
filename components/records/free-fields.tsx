"use client";

import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import type { FormValues } from "@/lib/records/show-record-form";

/** Fields that the type does not declare, each with a name of the user's choosing. */
export function FreeFields(): ReactNode {
  const { fields, append, remove } = useFieldArray<FormValues, "free">({ name: "free" });
  return (
    <FormSection title="Other fields" description="Any further facts that a policy may read, such as a cost centre.">
      {fields.map(({ id }, index) => (
        <div key={id} className="grid grid-cols-[1fr_1fr_auto] items-start gap-2">
          <TextField name={`free.${index}.name`} label={`Name of field ${index + 1}`} placeholder="Name" compact />
          <PickerField
            name={`free.${index}.values`}
            label={`Values of field ${index + 1}`}
            placeholder="Values…"
            multiple
            allowCustom
            compact
          />
          <Button variant="ghost" icon="close" aria-label={`Remove field ${index + 1}`} onClick={() => remove(index)} />
        </div>
      ))}
      <Button icon="add" className="self-start" onClick={() => append({ name: "", values: [] })}>
        Add a field
      </Button>
    </FormSection>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { searchItems } from "@/app/actions/pricing";
import { ParameterForm } from "@/components/form/parameter-form";
import { PickerField } from "@/components/form/picker-field";
import { DateField, TextField } from "@/components/form/text-fields";
import type { Option } from "@/lib/listing/listing";

function ItemField() {
  const buyer: string = useWatch({ name: "buyer" });
  return <PickerField name="item" label="Item" required allowCustom search={(text) => searchItems({ text, buyer })} />;
}

export function LookUpForm({ asked, buyers }: { asked: Record<string, string>; buyers: readonly Option[] }): ReactNode {
  return (
    <ParameterForm defaultValues={asked} submitLabel="Look up">
      <ItemField />
      <TextField name="quantity" label="Quantity" inputMode="decimal" />
      <DateField name="date" label="Date" />
      {buyers.some(({ value }) => value !== asked.buyer) && <PickerField name="buyer" label="Price for" options={buyers} />}
    </ParameterForm>
  );
}

"use client";

import type { ReactNode } from "react";
import { Field, type FieldProps, useField } from "./field";
import { Picker, type PickerSource } from "./picker";

/** Holds a `string` (`""` for none), or with `multiple` a `string[]`. */
export function PickerField({
  multiple,
  options,
  search,
  known,
  allowCustom,
  placeholder,
  locked,
  ...props
}: FieldProps & PickerSource & { multiple?: boolean }): ReactNode {
  const field = useField<string | string[]>(props);
  const values = [field.value ?? []].flat();
  const shared = {
    ...field.control,
    label: props.label,
    options,
    search,
    known,
    allowCustom,
    placeholder,
    locked,
    onChange: field.setValue,
  };
  return (
    <Field field={field}>
      {multiple ? <Picker {...shared} multiple value={values} /> : <Picker {...shared} value={values[0] ?? ""} />}
    </Field>
  );
}

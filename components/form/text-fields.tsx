"use client";

import type { ReactNode } from "react";
import { Input } from "./controls";
import { Field, type FieldProps, useField } from "./field";

interface TextFieldProps extends FieldProps {
  type?: "text" | "email" | "password" | "tel" | "date" | "datetime-local";
  placeholder?: string;
  autoComplete?: string;
  autoFocus?: boolean;
  inputMode?: "numeric" | "decimal";
}

export function TextField({
  type = "text",
  placeholder,
  autoComplete = "off",
  autoFocus,
  inputMode,
  ...props
}: TextFieldProps): ReactNode {
  const field = useField<string>(props);
  return (
    <Field field={field}>
      <Input
        {...field.control}
        {...{ type, placeholder, autoComplete, inputMode }}
        name={props.name}
        data-autofocus={autoFocus || undefined}
        // Without a last day, browsers take years of six digits.
        max={type === "date" ? "9999-12-31" : type === "datetime-local" ? "9999-12-31T23:59" : undefined}
        value={field.value ?? ""}
        onChange={(event) => field.setValue(event.target.value)}
      />
    </Field>
  );
}

/** Holds `2026-03-31`, or with `withTime` `2026-03-31T14:30`, or an empty text. */
export function DateField({ withTime, ...props }: FieldProps & { withTime?: boolean }): ReactNode {
  return <TextField {...props} type={withTime ? "datetime-local" : "date"} />;
}

export function TextAreaField({
  rows = 3,
  placeholder,
  ...props
}: FieldProps & { rows?: number; placeholder?: string }): ReactNode {
  const field = useField<string>(props);
  return (
    <Field field={field}>
      <textarea
        {...field.control}
        name={props.name}
        rows={rows}
        placeholder={placeholder}
        value={field.value ?? ""}
        onChange={(event) => field.setValue(event.target.value)}
        className="control py-1.5"
      />
    </Field>
  );
}

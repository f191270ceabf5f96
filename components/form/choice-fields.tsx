"use client";

import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import type { Option } from "@/lib/listing/listing";
import { Select } from "./controls";
import { Field, FieldNotes, type FieldProps, useField } from "./field";

type ChoiceProps = FieldProps & { options: readonly Option[] };

export function SelectField({ options, placeholder, ...props }: ChoiceProps & { placeholder?: string }): ReactNode {
  const field = useField<string>(props);
  const value = field.value ?? "";
  // A browser shows the first option for a value that it lacks, and the form would send something else than is shown.
  const listed = options.some((option) => option.value === value) || (value === "" && placeholder !== undefined);
  return (
    <Field field={field}>
      <Select
        {...field.control}
        name={props.name}
        options={listed ? options : [{ value, label: value || "Choose…" }, ...options]}
        placeholder={placeholder}
        value={value}
        onChange={(event) => field.setValue(event.target.value)}
      />
    </Field>
  );
}

function Choice({
  label,
  note,
  compact,
  ...input
}: ComponentProps<"input"> & { label: string; note?: string; compact?: boolean }) {
  return (
    <label className={clsx("flex w-fit gap-2 py-0.5", input.disabled && "text-muted")}>
      <input {...input} className="mt-0.5 size-4 shrink-0" />
      <span className={compact ? "sr-only" : "min-w-0 wrap-anywhere"}>
        {label} {note && <span className="block text-xs text-muted">{note}</span>}
      </span>
    </label>
  );
}

export function CheckboxField(props: FieldProps): ReactNode {
  const field = useField<boolean>(props);
  return (
    <div data-invalid={field.error ? "" : undefined} className={clsx("relative", props.className)}>
      <Choice
        {...field.control}
        type="checkbox"
        label={props.label}
        compact={props.compact}
        checked={field.value ?? false}
        onChange={(event) => field.setValue(event.target.checked)}
      />
      <div className="pl-6">
        <FieldNotes field={field} />
      </div>
    </div>
  );
}

/** The options in `locked` stay as they are. */
export function CheckboxGroupField({ options, locked, ...props }: ChoiceProps & { locked?: readonly string[] }): ReactNode {
  const field = useField<string[]>(props);
  const chosen = field.value ?? [];
  return (
    <Field field={field} group>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,14rem),1fr))] gap-x-4 gap-y-1">
        {options.map(({ value, label, note }) => (
          <Choice
            key={value}
            type="checkbox"
            label={label}
            note={note}
            disabled={props.disabled || locked?.includes(value)}
            checked={chosen.includes(value)}
            onChange={(event) =>
              field.setValue(event.target.checked ? [...chosen, value] : chosen.filter((other) => other !== value))
            }
          />
        ))}
      </div>
    </Field>
  );
}

/** One of a few options, each with room for a note. */
export function RadioField({ options, ...props }: ChoiceProps): ReactNode {
  const field = useField<string>(props);
  return (
    <Field field={field} group>
      <div className="grid gap-1">
        {options.map(({ value, label, note }) => (
          <Choice
            key={value}
            type="radio"
            name={field.control.id}
            label={label}
            note={note}
            disabled={props.disabled}
            checked={field.value === value}
            onChange={() => field.setValue(value)}
          />
        ))}
      </div>
    </Field>
  );
}

/** One of a few short options, side by side. */
export function SegmentedField({ options, ...props }: ChoiceProps): ReactNode {
  const field = useField<string>(props);
  return (
    <Field field={field} group>
      <div className={clsx("flex w-fit flex-wrap rounded-md bg-hover p-0.5", props.disabled && "opacity-60")}>
        {options.map(({ value, label }) => (
          <label
            key={value}
            className="relative flex h-7 items-center rounded-[5px] border border-transparent px-2.5 font-medium whitespace-nowrap text-muted hover:text-ink has-checked:border-control has-checked:bg-surface has-checked:text-ink"
          >
            <input
              type="radio"
              name={field.control.id}
              disabled={props.disabled}
              checked={field.value === value}
              onChange={() => field.setValue(value)}
              className="absolute inset-0 appearance-none rounded-[5px] enabled:cursor-pointer"
            />
            {label}
          </label>
        ))}
      </div>
    </Field>
  );
}

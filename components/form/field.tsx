"use client";

import { clsx } from "clsx";
import { createContext, type ReactNode, use, useEffect, useId } from "react";
import { useController, useFormContext } from "react-hook-form";

/** The names of the fields on show. A problem goes to one of these, or else to the summary. */
export const FieldNamesContext = createContext<Set<string> | undefined>(undefined);

export interface FieldProps {
  /** Dotted for nested values: `rules.2.to`. */
  name: string;
  label: string;
  help?: ReactNode;
  /** Only marks the field. The server decides. */
  required?: boolean;
  disabled?: boolean;
  /** For rows: only screen readers get the label. */
  compact?: boolean;
  className?: string;
}

export interface BoundField<Value> extends FieldProps {
  value: Value | null | undefined;
  setValue: (value: Value) => void;
  error?: string;
  /** To spread on the element that takes the input. */
  control: { id: string; disabled?: boolean; "aria-invalid"?: true; "aria-required"?: boolean; "aria-describedby"?: string };
}

/** Binds a control to the form around it. With `Field`, this is all that a new kind of field needs. */
export function useField<Value>(props: FieldProps): BoundField<Value> {
  const { name, help, required, disabled } = props;
  const id = useId();
  const names = use(FieldNamesContext);
  const { clearErrors } = useFormContext();
  const { field, fieldState } = useController({ name });
  const error = fieldState.error?.message;
  useEffect(() => {
    names?.add(name);
    return () => void names?.delete(name);
  }, [names, name]);
  return {
    ...props,
    value: field.value,
    setValue(value) {
      field.onChange(value);
      if (error) clearErrors(name);
    },
    error,
    control: {
      id,
      disabled,
      "aria-invalid": error ? true : undefined,
      "aria-required": required,
      "aria-describedby": clsx(error && `${id}-error`, help && `${id}-help`) || undefined,
    },
  };
}

export function FieldNotes<Value>({ field: { control, help, error } }: { field: BoundField<Value> }): ReactNode {
  return (
    <>
      {error && (
        <p id={`${control.id}-error`} className="text-xs font-medium wrap-anywhere text-danger">
          {error}
        </p>
      )}
      {help && (
        <div id={`${control.id}-help`} className="text-xs text-muted">
          {help}
        </div>
      )}
    </>
  );
}

interface FrameProps<Value> {
  field: BoundField<Value>;
  /** The children are several controls, with labels of their own. */
  group?: boolean;
  children: ReactNode;
}

/** A label, a control, and its error and help. */
export function Field<Value>({ field, group, children }: FrameProps<Value>): ReactNode {
  const { control, label, required, compact, error, className } = field;
  const labelId = `${control.id}-label`;
  return (
    <div
      data-invalid={error ? "" : undefined}
      className={clsx("relative flex min-w-0 flex-col gap-1.5", className)}
      {...(group && { role: "group", "aria-labelledby": labelId, "aria-describedby": control["aria-describedby"] })}
    >
      <div className={compact ? "sr-only" : "font-medium"}>
        {group ? <span id={labelId}>{label}</span> : <label htmlFor={control.id}>{label}</label>}
        {required && (
          <span aria-hidden title="Required" className="ml-0.5 text-danger">
            *
          </span>
        )}
      </div>
      {children}
      <FieldNotes field={field} />
    </div>
  );
}

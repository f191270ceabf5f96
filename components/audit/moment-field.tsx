"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/form/controls";
import { Field, type FieldProps, useField } from "@/components/form/field";
import type { MomentChoice } from "@/lib/audit/occasion";

/** Holds `at`, unless it is named otherwise: a date, or a date and a time in the installation's time zone. */
export function MomentField({
  moment: { today, timeZone },
  ...props
}: { moment: MomentChoice } & Partial<FieldProps>): ReactNode {
  const field = useField<string>({
    name: "at",
    label: "Date and time",
    help: `${timeZone}. Without a time: the end of that day, or now if it is today.`,
    className: "basis-72! sm:grow-0!",
    ...props,
  });
  const [date = "", time = ""] = (field.value ?? "").split("T");
  const choose = (date: string, time: string) => field.setValue(time ? `${date}T${time}` : date);
  return (
    <Field field={field} group>
      <div className="flex gap-2">
        <Input
          type="date"
          aria-label="Date"
          max="9998-12-31"
          value={date}
          onChange={(event) => choose(event.target.value, time)}
          onBlur={(event) => date === "" && !event.target.validity.badInput && choose(today, time)}
        />
        <Input
          type="time"
          aria-label="Time"
          step={time.length > "00:00".length ? 1 : undefined}
          value={time}
          onChange={(event) => choose(date || today, event.target.value)}
        />
      </div>
    </Field>
  );
}

"use client";

import type { ReactNode } from "react";
import { FieldNotes, useField } from "@/components/form/field";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import type { Opening } from "@/lib/settings/openings";

/** What the fields at or under `field` would open, beside them. */
export function OpensData({ openings, field }: { openings: readonly Opening[]; field: string }): ReactNode {
  return openings
    .filter((opening) => `${opening.field}.`.startsWith(`${field}.`))
    .map(({ id, text }) => (
      <p key={id} className="flex gap-1.5 text-xs font-medium text-warning">
        <Icon name="warning" />
        {text}
      </p>
    ));
}

/** The box holds the openings that were on show when it was ticked, so a further one clears it. */
export function Acknowledgement({ openings }: { openings: readonly Opening[] }): ReactNode {
  const field = useField<string[]>({ name: "acknowledged", label: "I mean to open this data" });
  if (openings.length === 0) return null;
  return (
    <Notice tone="warning" title="Saving opens data at once, without Apply">
      <ul className="list-disc space-y-1 pl-4">
        {openings.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
      <div data-invalid={field.error ? "" : undefined} className="mt-2.5">
        <label className="flex w-fit gap-2 py-0.5 font-medium">
          <input
            {...field.control}
            type="checkbox"
            className="mt-0.5 size-4 shrink-0"
            checked={openings.every(({ id }) => field.value?.includes(id))}
            onChange={(event) => field.setValue(event.target.checked ? openings.map(({ id }) => id) : [])}
          />
          {field.label}
        </label>
        <FieldNotes field={field} />
      </div>
    </Notice>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CheckboxGroupField } from "@/components/form/choice-fields";
import { RecordField } from "@/components/records/record-field";
import { Notice } from "@/components/ui/notice";
import type { PersonForm } from "@/lib/directory/show-person-form";
import type { FormField } from "@/lib/records/show-record-form";

const MOST_CHECKBOXES = 20;

/** A delegated admin has few roles to give, so they see them all at once. */
export function RolesField({ form: { roles, record, isStaff }, field }: { form: PersonForm; field: FormField }): ReactNode {
  const name = `values.${field.key}`;
  const chosen: string[] = useWatch({ name });
  const idle = roles.filter(
    ({ value, companions }) =>
      chosen.includes(value) && companions.length > 0 && !companions.some((set) => set.every((role) => chosen.includes(role))),
  );
  const options = roles.map((role) =>
    field.locked.includes(role.value) ? { ...role, note: "You cannot take this role away." } : role,
  );
  return (
    <div className="flex flex-col gap-3 sm:col-span-2">
      {isStaff || field.readOnly || roles.length > MOST_CHECKBOXES ? (
        <RecordField type="user" id={record?.id} intent={record ? "write" : "create"} field={field} />
      ) : (
        <CheckboxGroupField name={name} label={field.label} options={options} locked={field.locked} />
      )}
      {idle.map(({ value, label, without }) => (
        <Notice key={value} tone="warning">
          {label} does nothing without {without}.
        </Notice>
      ))}
    </div>
  );
}

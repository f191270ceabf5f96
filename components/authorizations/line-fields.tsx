"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { searchPermissions } from "@/app/actions/authorizations";
import { PickerField } from "@/components/form/picker-field";
import { DateField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import type { AuthorizationLine } from "@/lib/engine/model";
import type { Option } from "@/lib/listing/listing";

export const lineValues = ({ id = "", from = "", to = "" }: Partial<AuthorizationLine> = {}): Required<AuthorizationLine> => ({
  id,
  from,
  to,
});

const GRID = "gap-2 @xl:grid-cols-[minmax(0,1fr)_9.5rem_9.5rem_2rem]";

/** The form's `permissions`: each a permission, and a period of its own. `least` lines cannot be removed. */
export function LineFields({ known = [], least = 0 }: { known?: readonly Option[]; least?: number }): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: "permissions", keyName: "key" });
  return (
    <div className="@container flex flex-col gap-2">
      {fields.length === 0 ? (
        <p className="text-muted">This version gives no permissions.</p>
      ) : (
        <div aria-hidden className={clsx("hidden font-medium @xl:grid", GRID)}>
          <span>Permission</span>
          <span>First day (optional)</span>
          <span>Last day (optional)</span>
        </div>
      )}
      {fields.map(({ key }, index) => (
        <div key={key} className={clsx("grid grid-cols-[1fr_1fr_2rem] items-start @max-xl:border-b @max-xl:pb-3", GRID)}>
          <PickerField
            name={`permissions.${index}.id`}
            label={`Permission ${index + 1}`}
            placeholder="Choose a permission…"
            search={(text) => searchPermissions({ text })}
            known={known}
            className="@max-xl:col-span-3"
            compact
            required
          />
          <span aria-hidden className="-mb-1 text-xs text-muted @xl:hidden">
            First day (optional)
          </span>
          <span aria-hidden className="col-span-2 -mb-1 text-xs text-muted @xl:hidden">
            Last day (optional)
          </span>
          <DateField name={`permissions.${index}.from`} label={`First day of permission ${index + 1}`} compact />
          <DateField name={`permissions.${index}.to`} label={`Last day of permission ${index + 1}`} compact />
          {fields.length > least && (
            <Button variant="ghost" icon="close" aria-label={`Remove permission ${index + 1}`} onClick={() => remove(index)} />
          )}
        </div>
      ))}
      <Button icon="add" className="w-fit" onClick={() => append(lineValues())}>
        Add a line
      </Button>
    </div>
  );
}

"use client";

import type { ReactNode } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { ConditionField } from "@/components/conditions/condition-field";
import { CheckboxField } from "@/components/form/choice-fields";
import { Button } from "@/components/ui/button";
import type { ConditionChoices } from "@/lib/conditions/condition-choices";
import type { Place } from "@/lib/engine/lifecycles/accesses";
import { FORM, OBJECT, PROGRAM, type AccessEntry } from "@/lib/engine/lifecycles/model";
import { AccessMatrix } from "./access-matrix";
import { useWhoName, WhoField } from "./who-field";

interface EntriesFieldProps {
  name: string;
  place: Place;
  conditions: ConditionChoices;
}

/** Whom each entry is about and under which filter, then what each lists. */
export function EntriesField({ name, place, conditions }: EntriesFieldProps): ReactNode {
  const { getValues, setValue } = useFormContext();
  const { fields, append, remove } = useFieldArray({ name });
  const nameOf = useWhoName();
  useWatch({ name });
  // Just after a row is added or removed, the watched entries lag behind `fields`; the form's own values do not.
  const entries = fields.map(({ id, ...initial }, index): AccessEntry => ({ ...initial, ...getValues(`${name}.${index}`) }));
  const type = place === "program" ? PROGRAM : place === "form" ? FORM : OBJECT;
  const change = (index: number, key: string, value: unknown) =>
    setValue(`${name}.${index}.${key}`, value, { shouldDirty: true });
  const columns = entries.map(({ who, accesses, revoke, when = true }, index) => ({
    ...{ who: nameOf(who) ?? `Entry ${index + 1}`, accesses, revoke },
    filter: when === true ? undefined : "Under a filter",
  }));

  return (
    <>
      <ol aria-label="Entries" className="divide-y rounded-lg border empty:hidden">
        {entries.map(({ when = true }, index) => (
          <li key={fields[index]!.id} aria-label={`Entry ${index + 1}`} className="flex flex-col gap-3 px-3 py-2.5">
            <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
              <WhoField
                name={`${name}.${index}.who`}
                label="Who"
                compact
                required
                withOwner={type === OBJECT}
                className="w-72 max-w-full"
              />
              <CheckboxField name={`${name}.${index}.revoke`} label="Revoke instead of give" className="mt-1" />
              <div className="ml-auto flex gap-1">
                {when === true && (
                  <Button variant="ghost" icon="filter" onClick={() => change(index, "when", { field: "", in: [] })}>
                    Add filter
                  </Button>
                )}
                <Button variant="ghost" icon="delete" aria-label={`Remove entry ${index + 1}`} onClick={() => remove(index)} />
              </div>
            </div>
            {when !== true && <ConditionField name={`${name}.${index}.when`} label="Filter" type={type} choices={conditions} />}
          </li>
        ))}
      </ol>
      <div>
        <Button icon="add" onClick={() => append({ who: "", accesses: [] }, { shouldFocus: false })}>
          Add entry
        </Button>
      </div>
      {entries.length > 0 ? (
        <AccessMatrix
          label="Accesses"
          place={place}
          columns={columns}
          onChange={(index, accesses) => change(index, "accesses", accesses)}
        />
      ) : (
        <p className="text-muted">Without an entry, nobody has any access here.</p>
      )}
    </>
  );
}

"use client";

import { createContext, type ReactNode, use, useState } from "react";
import { searchWho } from "@/app/actions/lifecycles";
import { Field, type FieldProps, useField } from "@/components/form/field";
import { Picker } from "@/components/form/picker";
import type { Who } from "@/lib/engine/lifecycles/model";
import { keyOfWho, whoOfKey } from "@/lib/lifecycles/who";
import type { Option } from "@/lib/listing/listing";

const NamesContext = createContext<{ known: readonly Option[]; learn: (options: readonly Option[]) => void } | undefined>(
  undefined,
);

/** Keeps the names that the pickers below it have found, for the matrix's headings and for a state that is opened again. */
export function WhoNames({ initial, children }: { initial: readonly Option[]; children: ReactNode }): ReactNode {
  const [found, setFound] = useState<readonly Option[]>([]);
  const known = [...new Map([...initial, ...found].map((option) => [option.value, option])).values()];
  return (
    <NamesContext value={{ known, learn: (options) => setFound((before) => [...before, ...options]) }}>{children}</NamesContext>
  );
}

export function useWhoName(): (who: Who | "") => string | undefined {
  const { known } = use(NamesContext)!;
  return (who) => known.find(({ value }) => value === keyOfWho(who))?.label;
}

/** Holds a `Who` (`""` for none), or with `multiple` a list of them. */
export function WhoField({
  multiple,
  withOwner = true,
  ...props
}: FieldProps & { multiple?: boolean; withOwner?: boolean }): ReactNode {
  const field = useField<Who | "" | (Who | "")[]>(props);
  const { known, learn } = use(NamesContext)!;
  const keys = [field.value ?? []].flat().map(keyOfWho);
  async function search(text: string) {
    const outcome = await searchWho({ text, withOwner });
    if (outcome.ok) learn(outcome.result);
    return outcome;
  }
  const shared = { ...field.control, label: props.label, search, known };
  return (
    <Field field={field}>
      {multiple ? (
        <Picker
          {...shared}
          multiple
          placeholder="Nobody"
          value={keys}
          onChange={(values) => field.setValue(values.map(whoOfKey))}
        />
      ) : (
        <Picker {...shared} value={keys[0] ?? ""} onChange={(value) => field.setValue(whoOfKey(value))} />
      )}
    </Field>
  );
}

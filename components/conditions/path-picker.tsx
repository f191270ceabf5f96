"use client";

import type { ReactNode } from "react";
import { Picker } from "@/components/form/picker";
import { fieldLabel } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Option } from "@/lib/listing/listing";
import { useBuilder } from "./builder-context";

function stepsFrom(type: RecordType): Option[] {
  return [...new Set([...Object.keys(type.fields), ...IDENTITY_FIELDS])].flatMap((field) => {
    const step = { value: field, label: fieldLabel(type, field) };
    if (entryOf(type.fields, field)?.refers !== type.id) return step;
    return [step, { value: `${field}*`, label: `${step.label}, at any depth`, note: "and the record itself" }];
  });
}

interface PathPickerProps {
  label: string;
  /** The type at which the path starts. */
  start: string;
  value: string;
  onChange: (path: string) => void;
}

/** One picker a step. After a reference comes one more, to go on into the record that it names. */
export function PathPicker({ label, start, value, onChange }: PathPickerProps): ReactNode {
  const { types } = useBuilder().choices;
  const steps = value === "" ? [] : value.split(".");
  const owners = [types.get(start)];
  for (const step of steps) owners.push(types.get(entryOf(owners.at(-1)?.fields, step.replace(/\*$/, ""))?.refers ?? ""));
  return owners.map(
    (type, index) =>
      (type || index < steps.length) && (
        <div key={index} className={index < steps.length || index === 0 ? "max-w-full min-w-36" : "w-24"}>
          <Picker
            label={index === 0 ? label : `${label}, step ${index + 1}`}
            aria-required={index === 0}
            placeholder={index === 0 ? "Field…" : "its…"}
            options={type ? stepsFrom(type) : []}
            allowCustom={type && (type.freeFields !== undefined || !type.stored)}
            value={steps[index] ?? ""}
            onChange={(step) => step !== steps[index] && onChange([...steps.slice(0, index), ...(step ? [step] : [])].join("."))}
          />
        </div>
      ),
  );
}

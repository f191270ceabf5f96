"use client";

import { type ReactNode, useEffect } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { findHoldersThen, findRecordsThen } from "@/app/actions/audit";
import { CheckboxField, SegmentedField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import type { Option } from "@/lib/listing/listing";

interface HolderFieldProps {
  among: "people" | "groups";
  name: string;
  label: string;
  known: readonly Option[];
  multiple?: boolean;
  placeholder?: string;
}

/** Offers the people or groups of the date in the form. */
export function HolderField({ among, ...props }: HolderFieldProps): ReactNode {
  const at: string = useWatch({ name: "at" });
  return <PickerField {...props} search={(text) => findHoldersThen({ among, at, text })} />;
}

export function GroupsField({ known }: { known: readonly Option[] }): ReactNode {
  const chosen: string[] = useWatch({ name: "groups" });
  return (
    <div className="min-w-0 space-y-1.5">
      <HolderField among="groups" name="groups" label="Groups" multiple known={known} placeholder="None" />
      {chosen.length > 0 && <CheckboxField name="members" label="Also list each member" />}
    </div>
  );
}

const SUBJECTS = [
  { value: "record", label: "Record" },
  { value: "process", label: "Process" },
];

interface RecordFieldsProps extends Record<"types" | "records", readonly Option[]> {
  /** The types that are asked about as a whole. */
  unstored?: readonly string[];
  /** In place of the records of the date in the form. */
  search?: (type: string, text: string) => ReturnType<typeof findRecordsThen>;
  /** What leaving each of the two open means, if that is allowed. */
  open?: { type?: string; record?: string };
}

/** Empties a field when the type changes, as its value belonged to the old one. */
export function useEmptiedWithType(name: string): void {
  const { subscribe, setValue } = useFormContext();
  useEffect(
    () =>
      subscribe({
        name: "type",
        formState: { values: true },
        callback: (change) => {
          if (change.name === "type" && change.type === "change") setValue(name, "");
        },
      }),
    [subscribe, setValue, name],
  );
}

/** A type, and one of its records of the date in the form. */
export function RecordFields({ types, records, unstored = [], search, open }: RecordFieldsProps): ReactNode {
  const [type = "", at]: string[] = useWatch({ name: ["type", "at"] });
  useEmptiedWithType("record");
  const whyNone = !type ? (open?.record ?? "Choose a type first") : unstored.includes(type) ? "It has no records" : undefined;
  return (
    <>
      <PickerField name="type" label="Type" options={types} placeholder={open?.type} />
      <PickerField
        name="record"
        label="Record"
        known={records}
        disabled={whyNone !== undefined}
        placeholder={whyNone ?? open?.record}
        search={(text) => search?.(type, text) ?? findRecordsThen({ type, at, text })}
      />
    </>
  );
}

/** A record, or a process. */
export function SubjectFields({ processes, ...records }: RecordFieldsProps & { processes: readonly Option[] }): ReactNode {
  const about: string = useWatch({ name: "about" });
  return (
    <>
      <SegmentedField name="about" label="About a" options={SUBJECTS} className="grow-0! basis-auto!" />
      {about === "process" ? <PickerField name="process" label="Process" options={processes} /> : <RecordFields {...records} />}
    </>
  );
}

"use client";

import type { ReactNode } from "react";
import { searchOptions } from "@/app/actions/records";
import { CheckboxField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import type { FormField } from "@/lib/records/show-record-form";

interface RecordFieldProps {
  type: string;
  /** The record that is being edited. */
  id?: string;
  intent: "create" | "write";
  field: FormField;
}

export function RecordField({ type, id, intent, field }: RecordFieldProps): ReactNode {
  const { key, label, required, readOnly, many, as, options, known, isReference, locked, takesCodes, hidden } = field;
  if (hidden) return null;
  const notes = [
    field.help,
    takesCodes && "Type the exact code.",
    locked.length > 0 && "Those without a cross are not yours to remove, and are kept.",
  ];
  const help = readOnly ? "You cannot change this." : notes.filter(Boolean).join(" ") || undefined;
  const shared = { name: `values.${key}`, label, help, required, disabled: readOnly };
  if (takesCodes)
    return <PickerField {...shared} multiple={many} known={known} locked={locked} allowCustom placeholder="Add by code…" />;
  if (isReference) {
    const search = (text: string) => searchOptions({ type, id, field: field.name, intent, text });
    return <PickerField {...shared} multiple={many} known={known} locked={locked} search={search} />;
  }
  if (options) return <PickerField {...shared} multiple={many} options={options} />;
  if (many) return <PickerField {...shared} multiple allowCustom placeholder="Add…" />;
  if (as === "boolean") return <CheckboxField {...shared} className="sm:pt-7" />;
  return <TextField {...shared} type={as === "number" ? "text" : as} inputMode={as === "number" ? "decimal" : undefined} />;
}

"use client";

import type { ReactNode } from "react";
import { type FieldValues, useWatch } from "react-hook-form";
import { editsBetween, type Edit } from "@/lib/impact/edit";
import type { FormValues, RecordForm } from "@/lib/records/show-record-form";
import { ImpactPreview } from "./impact-preview";

/** The impact of what the form around it holds, as that is filled in. */
export function FormImpact<Values extends FieldValues>({ edits }: { edits: (values: Values) => Edit[] }): ReactNode {
  return <ImpactPreview edits={edits(useWatch() as Values)} />;
}

/** The same for the form of a person or a group. Other records have no edits that it would show. */
export function RecordFormImpact({
  form: { type, record, initial },
}: {
  form: Pick<RecordForm, "type" | "record" | "initial">;
}): ReactNode {
  return record && <FormImpact<FormValues> edits={({ values }) => editsBetween(type.id, record.id, initial.values, values)} />;
}

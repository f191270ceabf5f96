"use client";

import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { RadioField } from "@/components/form/choice-fields";
import { FormSection } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { KIND_LABELS } from "@/lib/engine/labels";
import { PERMISSION_KINDS, type PermissionKind } from "@/lib/engine/model";
import type { EditorChoices } from "@/lib/permissions/editor-choices";
import type { PermissionForm } from "@/lib/permissions/permission-form";
import { useFieldChange } from "./use-field-change";

const KIND_NOTES: Record<PermissionKind, string> = {
  role: "For everyone who does the same job, such as buyers or project managers.",
  policy: "A company rule for a group of employees, whatever their job.",
  "assigned-rule": "An exception for one employee, such as holiday cover. Once expired, it is read-only.",
};

const KINDS = PERMISSION_KINDS.map((value) => ({ value, label: KIND_LABELS[value], note: KIND_NOTES[value] }));

/** `ids` are suggestions for a new permission. Without them the id is fixed. */
export function BasicsSection({ ids, isKindFixed }: { ids?: EditorChoices["ids"]; isKindFixed?: boolean }): ReactNode {
  const { getValues, setValue } = useFormContext<PermissionForm>();
  useFieldChange("kind", () => {
    const [id, kind] = getValues(["id", "kind"]);
    if (ids && ["", ...Object.values(ids)].includes(id)) setValue("id", ids[kind]);
  });
  return (
    <FormSection
      title={isKindFixed ? "Assigned rule" : "Permission"}
      description={isKindFixed ? "What it is for." : "What it is for. The kind does not change how its rules decide."}
    >
      {!isKindFixed && <RadioField name="kind" label="Kind" options={KINDS} />}
      <div className="grid items-start gap-4 sm:grid-cols-[12rem_minmax(0,1fr)]">
        <TextField name="id" label="ID" required disabled={!ids} help={ids && "It cannot be changed later."} />
        <TextField
          name="description"
          label="Description"
          placeholder={`Such as: ${isKindFixed ? "Orders of Kassel, for the year-end review" : "Buyers, for their own purchase office"}`}
        />
      </div>
    </FormSection>
  );
}

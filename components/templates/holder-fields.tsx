"use client";

import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { searchHolders } from "@/app/actions/authorizations";
import { AssignmentNotices } from "@/components/authorizations/assignment-notices";
import { useAssignmentPreview } from "@/components/authorizations/use-assignment-preview";
import { SegmentedField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import { useFieldChange } from "@/components/permissions/use-field-change";
import { FailureNotice } from "@/components/ui/failure-notice";
import type { TemplateForm } from "@/lib/templates/answers";

const KINDS = [
  { value: "nobody", label: "Nobody yet" },
  { value: "person", label: "A person" },
  { value: "group", label: "A group" },
];

export function HolderFields({ revision }: { revision: number }): ReactNode {
  const { setValue } = useFormContext<TemplateForm>();
  const { kind, id } = useWatch<TemplateForm, "holder">({ name: "holder" });
  // A person and a group can have the same id, so a choice must not outlive its kind.
  useFieldChange("holder.kind", () => setValue("holder.id", ""));
  const outcome = useAssignmentPreview(kind, kind === "nobody" ? "" : id, revision);
  return (
    <>
      <SegmentedField name="holder.kind" label="Assign to" options={KINDS} />
      {kind !== "nobody" && (
        <PickerField
          key={kind}
          name="holder.id"
          label={kind === "person" ? "Person" : "Group"}
          search={(text) => searchHolders({ kind, text })}
          required
          className="max-w-sm"
        />
      )}
      {outcome && (outcome.ok ? <AssignmentNotices {...outcome.result} /> : <FailureNotice failure={outcome} />)}
    </>
  );
}

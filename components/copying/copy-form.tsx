"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { searchPeopleAndGroups } from "@/app/actions/authorizations";
import { copyPermissions, previewCopy } from "@/app/actions/copying";
import { CheckboxField, CheckboxGroupField, RadioField, SegmentedField } from "@/components/form/choice-fields";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { PreviewedForm } from "@/components/form/previewed-form";
import { DateField } from "@/components/form/text-fields";
import type { openCopy } from "@/lib/copying/open-copy";
import { KIND_LABELS } from "@/lib/engine/labels";
import { PERMISSION_KINDS } from "@/lib/engine/model";
import type { ResultOf } from "@/lib/guard/use-case";
import { CopyResult } from "./copy-result";
import { TargetFields } from "./target-fields";

type Page = ResultOf<typeof openCopy>;

const KINDS = PERMISSION_KINDS.map((value) => ({ value, label: KIND_LABELS[value] }));

const MODES = [
  { value: "add", label: "Add to what they have", note: "Their own permissions stay, and outlast the period." },
  {
    value: "replace",
    label: "Replace what they have",
    note: "Their own permissions of the chosen processes and kinds end when the period starts, and do not come back.",
  },
];

const STATUSES = [
  { value: "active", label: "Active" },
  { value: "draft", label: "Draft" },
];

function Fields({ source, processes, mayApply }: Page) {
  const [from, status]: string[] = useWatch({ name: ["source", "status"] });
  return (
    <>
      <FormSection title="Copy from" description="What their applied authorization holds today.">
        <PickerField
          name="source"
          label="Person or group"
          search={(text) => searchPeopleAndGroups({ text })}
          known={source && [source]}
          required
        />
        {from?.startsWith("person:") && <CheckboxField name="inherited" label="Also what they inherit from their groups" />}
        <PickerField multiple name="processes" label="Processes" options={processes} placeholder="All processes" />
        <CheckboxGroupField name="kinds" label="Kinds" options={KINDS} />
      </FormSection>
      <FormSection title="Copy to" description="A group gets them as a group. A department stands for its current employees.">
        <TargetFields />
      </FormSection>
      <FormSection title="How and when" description="A line with a period of its own never gets a longer one.">
        <RadioField name="mode" label="Their present permissions" options={MODES} />
        <FormRow>
          <DateField name="from" label="Effective from" help="Empty: at once." />
          <DateField name="to" label="Effective to" help="The last day. Empty: no end." />
        </FormRow>
        <SegmentedField
          name="status"
          label="Save as"
          options={STATUSES}
          help={status === "draft" && "Each target gets a draft version, which gives nothing until it is activated and applied."}
        />
        {mayApply && status === "active" && (
          <CheckboxField name="apply" label="Apply now" help="Applies only this copy. Otherwise it waits under Apply." />
        )}
      </FormSection>
    </>
  );
}

export function CopyForm(page: Page): ReactNode {
  const nobody = { list: [], from: "", to: "" };
  return (
    <PreviewedForm
      action={copyPermissions}
      defaultValues={{
        ...{ source: page.source?.value ?? "", inherited: false, processes: [], kinds: [...PERMISSION_KINDS] },
        ...{ way: "list", people: nobody, groups: nobody, departments: nobody },
        ...{ mode: "add", from: "", to: "", status: "active", apply: false },
      }}
      preview={previewCopy}
      show={(preview) => <CopyResult {...preview} />}
      previewDescription="Exactly what saving does to each target's own authorization. What they inherit from groups stays as it is."
      wide
      submitLabel="Copy permissions"
      successMessage={({ summary }) => summary}
      hrefAfter={({ href }) => href}
      cancelHref="/authorizations"
    >
      <Fields {...page} />
    </PreviewedForm>
  );
}

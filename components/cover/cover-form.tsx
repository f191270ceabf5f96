"use client";

import type { ReactNode } from "react";
import { arrangeCover, previewCover } from "@/app/actions/cover";
import { searchEmployees } from "@/app/actions/permissions";
import { CheckboxField, SegmentedField } from "@/components/form/choice-fields";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { PreviewedForm } from "@/components/form/previewed-form";
import { DateField } from "@/components/form/text-fields";
import type { openCover } from "@/lib/cover/open-cover";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { CoverResult } from "./cover-result";

const LEVELS = (["view", "use", "modify"] as const).map((value) => ({ value, label: LEVEL_LABELS[value] }));

const search = (text: string) => searchEmployees({ text });

export function CoverForm({ absent, processes, mayApply, day }: ResultOf<typeof openCover>): ReactNode {
  return (
    <PreviewedForm
      action={arrangeCover}
      defaultValues={{
        standIn: "",
        absent: absent?.value ?? "",
        from: day,
        to: "",
        processes: [],
        highest: "modify",
        apply: mayApply,
      }}
      preview={previewCover}
      show={(preview) => <CoverResult {...preview} />}
      previewDescription="From the policy that is applied now. Later changes for the person who is away do not follow."
      submitLabel="Save cover"
      successMessage={({ sentence, applied }) => (applied ? sentence : `${sentence}, once it is applied`)}
      hrefAfter={({ href }) => href}
      cancelHref="/assigned-rules"
    >
      <FormSection title="Who and when" description="The stand-in keeps their own screen levels and No Permission rules.">
        <FormRow>
          <PickerField name="standIn" label="Stand-in" search={search} required />
          <PickerField name="absent" label="Stands in for" search={search} known={absent && [absent]} required />
        </FormRow>
        <FormRow>
          <DateField name="from" label="First day" required />
          <DateField name="to" label="Last day" required />
        </FormRow>
        <FormRow>
          <PickerField multiple name="processes" label="Processes" options={processes} placeholder="All processes" />
          <SegmentedField name="highest" label="Highest level" options={LEVELS} />
        </FormRow>
        {mayApply && (
          <CheckboxField name="apply" label="Apply now" help="Applies only this cover. Otherwise it waits under Apply." />
        )}
      </FormSection>
    </PreviewedForm>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveParameters } from "@/app/actions/settings";
import { CheckboxField, SegmentedField, SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { Link } from "@/components/ui/link";
import { capitalize, LEVEL_LABELS, SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { LEVELS, SCREEN_LEVELS } from "@/lib/engine/model";
import type { ResultOf } from "@/lib/guard/use-case";
import { SCREEN_LEVEL_MEANINGS } from "@/lib/roles/screen-level-words";
import { type Opening, openingsBetween } from "@/lib/settings/openings";
import type { ParameterValues } from "@/lib/settings/parameters";
import type { showParameters } from "@/lib/settings/show-parameters";
import { Acknowledgement, OpensData } from "./opening-notices";

type Shown = ResultOf<typeof showParameters>;

const LEVEL_OPTIONS = LEVELS.map((value) => ({ value, label: LEVEL_LABELS[value] }));
const SCREEN_OPTIONS = SCREEN_LEVELS.map((value) => ({
  value,
  label: `${SCREEN_LEVEL_LABELS[value]} (${SCREEN_LEVEL_MEANINGS[value].toLowerCase()})`,
}));

function ProcessFields({ processes, openings }: { processes: Shown["subjects"]["processes"]; openings: Opening[] }) {
  return (
    <div className="divide-y rounded-lg border">
      <div aria-hidden className="flex justify-between rounded-t-lg bg-subtle px-3 py-2 text-xs font-medium text-muted">
        <span>Authorization enabled for</span>
        <span>Default level, where no rule matches</span>
      </div>
      {processes.map(({ key, label, documents }) => (
        <div key={key} className="space-y-1.5 px-3 py-2">
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
            <CheckboxField
              name={`processes.${key}.enabled`}
              label={label}
              help={capitalize(documents)}
              className="flex-1 basis-56"
            />
            <SegmentedField
              name={`processes.${key}.default`}
              label={`Default level of ${label}`}
              compact
              options={LEVEL_OPTIONS}
            />
          </div>
          <OpensData openings={openings} field={`processes.${key}`} />
        </div>
      ))}
    </div>
  );
}

function Fields({ values, subjects, timeZones }: Shown) {
  const openings = openingsBetween(values, useWatch() as ParameterValues, subjects);
  const { processes, companies } = subjects;
  return (
    <>
      <FormSection title="Data permissions" description="Where they are off, every employee may view and modify the records.">
        <CheckboxField
          name="enabled"
          label="Authorization and Security enabled"
          help="The switch for all processes and companies."
        />
        <OpensData openings={openings} field="enabled" />
        <ProcessFields processes={processes} openings={openings} />
        <CheckboxField
          name="buyerOnRequisitionLine"
          label="Buyer on requisition line"
          help="Rules on the buyer read a line's own buyer, where it has one, in place of the requisition's."
        />
        <OpensData openings={openings} field="buyerOnRequisitionLine" />
      </FormSection>
      <FormSection title="Screen levels" description="The second lock. The stricter of screen level and data level wins.">
        <SelectField
          name="defaultScreenLevel"
          label="Default screen level"
          options={SCREEN_OPTIONS}
          className="max-w-md"
          help="For screens that none of a person's application roles sets, and that have no default of their own."
        />
        <OpensData openings={openings} field="defaultScreenLevel" />
      </FormSection>
      <FormSection title="Companies" description="One set-up serves all companies. Each enforces it or not.">
        <PickerField
          name="definitionCompany"
          label="Definition company"
          placeholder="None"
          className="max-w-md"
          options={companies.map(({ id, label }) => ({ value: id, label }))}
          help="The set-up is maintained there, and is read-only for someone who has switched to another company."
        />
        <fieldset className="min-w-0">
          <legend className="mb-1.5 font-medium">Enforce permissions in</legend>
          {companies.length === 0 && (
            <Link href="/companies/new" className="link">
              Add the first company
            </Link>
          )}
          <div className="grid gap-x-4 gap-y-1 sm:grid-cols-2">
            {companies.map(({ key, label }) => (
              <CheckboxField key={key} name={`enforced.${key}`} label={label} />
            ))}
          </div>
        </fieldset>
        <OpensData openings={openings} field="enforced" />
      </FormSection>
      <FormSection title="Applying changes" description="It takes at least two security administrators.">
        <CheckboxField
          name="fourEyes"
          label="Four eyes"
          help="Whoever edited a change of policy cannot apply it in the console. Switching this off is logged, and shown to all administrators for 30 days."
        />
      </FormSection>
      <FormSection title="Time" description="Periods are whole days, both ends included.">
        <PickerField
          name="timeZone"
          label="Time zone"
          required
          options={timeZones}
          className="max-w-md"
          help="Every period starts and ends at midnight there, so changing it moves them all."
        />
      </FormSection>
      <Acknowledgement openings={openings} />
    </>
  );
}

export function ParametersForm(shown: Shown): ReactNode {
  return (
    <Form
      action={saveParameters}
      defaultValues={{ ...shown.values, startedFrom: shown.revision, acknowledged: [] }}
      successMessage="The parameters are saved"
    >
      <Fields {...shown} />
    </Form>
  );
}

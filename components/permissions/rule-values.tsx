"use client";

import type { ReactNode } from "react";
import { CheckboxField } from "@/components/form/choice-fields";
import { FormRow } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import type { Search } from "@/components/ui/use-search";
import type { Option } from "@/lib/listing/listing";
import type { RuleForm } from "@/lib/permissions/permission-form";

/** A range goes by the stored value, so that is what its ends show. */
const byValue =
  (search: Search<Option>): Search<Option> =>
  async (text) => {
    const outcome = await search(text);
    if (!outcome.ok) return outcome;
    const result = outcome.result.map(({ value, label, note }) => ({
      value,
      label: value,
      note: label === value ? note : label,
    }));
    return { ok: true, result };
  };

interface RuleValuesProps {
  /** Where the rule is in the form. */
  name: string;
  rule: RuleForm;
  known?: readonly Option[];
  search: Search<Option>;
}

/** The values or the range that a rule matches. */
export function RuleValues({ name, rule, known, search }: RuleValuesProps): ReactNode {
  return (
    <>
      {rule.way === "values" && (
        <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
          <PickerField
            key={rule.attribute}
            name={`${name}.values`}
            label="Values"
            compact
            multiple
            allowCustom
            {...{ search, known }}
            placeholder="Search, type or paste values…"
            className="grow basis-64"
          />
          <CheckboxField name={`${name}.blank`} label="Or blank" className="mt-1" />
        </div>
      )}
      {rule.way === "range" && (
        <div key={rule.attribute} className="space-y-1.5">
          <FormRow>
            <PickerField
              name={`${name}.from`}
              label="From"
              allowCustom
              search={byValue(search)}
              placeholder="The first, blanks too"
            />
            <PickerField name={`${name}.to`} label="To" allowCustom search={byValue(search)} placeholder="The last" />
          </FormRow>
          <p className="text-xs text-muted">
            Both ends are included. Text is ordered character by character, so 10 comes before 9.
          </p>
        </div>
      )}
    </>
  );
}

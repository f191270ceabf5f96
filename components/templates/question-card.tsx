"use client";

import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { searchValues } from "@/app/actions/permissions";
import { SegmentedField, SelectField } from "@/components/form/choice-fields";
import { RuleSummary } from "@/components/permissions/rule-summary";
import { RuleValues } from "@/components/permissions/rule-values";
import { useFieldChange } from "@/components/permissions/use-field-change";
import { useRulePreviews } from "@/components/permissions/use-rule-previews";
import { Badge } from "@/components/ui/badge";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { CompaniesForm } from "@/lib/permissions/permission-form";
import { ruleFormOf, type Answer, type QuestionView, type TemplateForm } from "@/lib/templates/answers";

const WAYS = [
  { value: "skip", label: "Skip" },
  { value: "own", label: "Of the employee" },
  { value: "values", label: "Values" },
  { value: "range", label: "Range" },
  { value: "all", label: "All" },
];

interface QuestionCardProps {
  question: QuestionView;
  answer: Answer;
  companies: CompaniesForm;
  /** Of the permission that the answer becomes. */
  id: string;
}

export function QuestionCard({ question, answer, companies, id }: QuestionCardProps): ReactNode {
  const { label, level, process, documents, attributes } = question;
  const { getValues, setValue, clearErrors } = useFormContext<TemplateForm>();
  const name = `answers.${question.id}` as const;
  const ownAttributes = attributes.filter(({ own }) => own);
  const reach = { process, documents, companies };
  const rule = ruleFormOf(answer, level);
  const [preview] = useRulePreviews(reach, rule ? [{ key: question.id, rule }] : []);

  // One attribute's values mean nothing for another.
  const startAfresh = (attribute: string) =>
    setValue(name, { ...getValues(name), attribute, values: [], blank: false, from: "", to: "" }, { shouldDirty: true });
  useFieldChange(`${name}.attribute`, () => startAfresh(getValues(name).attribute));
  useFieldChange(`${name}.way`, () => {
    const { way, attribute } = getValues(name);
    if (way === "own" && !ownAttributes.some(({ value }) => value === attribute)) startAfresh(ownAttributes[0]!.value);
    clearErrors(name);
  });

  return (
    <li aria-label={label} className="rounded-lg border bg-surface shadow-xs">
      <div className="space-y-3 px-4 py-2.5">
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
          <h3 className="flex items-center gap-2 font-medium">
            {label} <Badge tone={rule ? "info" : "neutral"}>{LEVEL_LABELS[level]}</Badge>
          </h3>
          <SegmentedField
            name={`${name}.way`}
            label={label}
            compact
            options={WAYS.filter(({ value }) => value !== "own" || ownAttributes.length > 0)}
          />
        </div>
        {rule && rule.way !== "all" && (
          <div className="space-y-3 pb-1">
            <SelectField
              name={`${name}.attribute`}
              label="Attribute"
              options={rule.way === "own" ? ownAttributes : attributes}
              className="max-w-xs"
            />
            <RuleValues {...{ name, rule }} search={(text) => searchValues({ ...reach, attribute: rule.attribute, text })} />
          </div>
        )}
      </div>
      {rule && preview && (
        <div className="space-y-0.5 rounded-b-lg border-t bg-subtle px-4 py-2.5">
          <p className="font-mono text-xs wrap-anywhere text-muted">{id}</p>
          <RuleSummary {...preview} number={id} rule={rule} />
        </div>
      )}
    </li>
  );
}

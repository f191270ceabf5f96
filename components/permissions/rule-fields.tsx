"use client";

import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { CheckboxField, SegmentedField, SelectField } from "@/components/form/choice-fields";
import { Button } from "@/components/ui/button";
import type { Search } from "@/components/ui/use-search";
import { humanize, LEVEL_LABELS } from "@/lib/engine/labels";
import { LEVELS } from "@/lib/engine/model";
import type { Option } from "@/lib/listing/listing";
import type { ProcessChoice } from "@/lib/permissions/editor-choices";
import type { PermissionForm, RuleForm } from "@/lib/permissions/permission-form";
import { RuleValues } from "./rule-values";
import { useFieldChange } from "./use-field-change";

const LEVEL_OPTIONS = LEVELS.map((value) => ({ value, label: LEVEL_LABELS[value] }));

const WAYS = [
  { value: "all", label: "All" },
  { value: "values", label: "Values" },
  { value: "range", label: "Range" },
  { value: "own", label: "Of the employee" },
];

interface RuleFieldsProps {
  index: number;
  rule: RuleForm;
  process: ProcessChoice;
  documents: readonly string[];
  known?: readonly Option[];
  search: Search<Option>;
  onRemove: () => void;
}

export function RuleFields({ index, rule, process, documents, known, search, onRemove }: RuleFieldsProps): ReactNode {
  const { getValues, setValue, clearErrors } = useFormContext<PermissionForm>();
  const name = `rules.${index}` as const;
  const offered = process.attributes.filter((each) => each.documents.some((id) => documents.includes(id)));
  const allowsOwn = (attribute: string) => process.attributes.some(({ value, own }) => own && value === attribute);
  const offersOwn = rule.way === "own" || (rule.attribute ? allowsOwn(rule.attribute) : offered.some(({ own }) => own));
  const isOffered = !rule.attribute || offered.some(({ value }) => value === rule.attribute);
  const attributes = isOffered ? offered : [{ value: rule.attribute, label: humanize(rule.attribute) }, ...offered];

  function follow(changes: Partial<Pick<RuleForm, "attribute" | "way" | "values" | "blank" | "from" | "to">>) {
    for (const key of Object.keys(changes) as (keyof typeof changes)[])
      setValue(`${name}.${key}`, changes[key]!, { shouldDirty: true });
    clearErrors(name);
  }
  useFieldChange(`${name}.attribute`, () => {
    const { attribute, way } = getValues(name);
    const isUnfit = way === "all" || (way === "own" && !allowsOwn(attribute));
    // One attribute's values mean nothing for another.
    follow({ way: !attribute ? "all" : isUnfit ? "values" : way, values: [], blank: false, from: "", to: "" });
  });
  useFieldChange(`${name}.way`, () => {
    const { attribute, way } = getValues(name);
    follow({ attribute: way === "all" ? "" : attribute || (offered.find(({ own }) => own || way !== "own")?.value ?? "") });
  });

  return (
    <div className="space-y-3 p-4 pt-2.5">
      <div className="flex items-center gap-3">
        <h3 className="grow text-xs font-medium text-muted">Rule {index + 1}</h3>
        <CheckboxField name={`${name}.active`} label="Active" />
        <Button
          variant="ghost"
          size="small"
          icon="delete"
          aria-label={`Remove rule ${index + 1}`}
          className="-mr-1.5"
          onClick={onRemove}
        />
      </div>
      <div className="-mt-2 flex flex-wrap items-start gap-3">
        <SelectField name={`${name}.level`} label="Level" options={LEVEL_OPTIONS} className="w-38" />
        <SelectField
          name={`${name}.attribute`}
          label="Attribute"
          options={attributes}
          placeholder="None: all records"
          className="grow basis-36"
        />
        <SegmentedField name={`${name}.way`} label="Match" options={offersOwn ? WAYS : WAYS.slice(0, -1)} className="sm:w-78" />
      </div>
      <RuleValues {...{ name, rule, search, known }} />
    </div>
  );
}

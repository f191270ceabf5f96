"use client";

import { type ReactNode, useState } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { searchValues } from "@/app/actions/permissions";
import { Select } from "@/components/form/controls";
import { FormSection } from "@/components/form/form-layout";
import { Button } from "@/components/ui/button";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import { entryOf } from "@/lib/engine/text";
import { companiesAmong } from "@/lib/permissions/companies-among";
import type { ProcessChoice } from "@/lib/permissions/editor-choices";
import type { Editor } from "@/lib/permissions/open-editor";
import { NEW_RULE, type PermissionForm } from "@/lib/permissions/permission-form";
import { RuleFields } from "./rule-fields";
import { RuleSummary } from "./rule-summary";
import { useRulePreviews } from "./use-rule-previews";

function Rules({ editor: { form, choices, names }, process }: { editor: Editor; process: ProcessChoice }) {
  const { getValues } = useFormContext<PermissionForm>();
  const { fields, append, remove } = useFieldArray<PermissionForm, "rules">({ name: "rules" });
  const [documents, companies] = useWatch<PermissionForm, ["documents", "companies", "rules"]>({
    name: ["documents", "companies", "rules"],
  });
  // Just after a row is added or removed, the watched rules lag behind `fields`; the form's own values do not.
  const rows = fields.map(({ id, ...initial }, index) => ({ key: id, rule: { ...initial, ...getValues(`rules.${index}`) } }));
  const reach = { process: process.value, documents, companies };
  const previews = useRulePreviews({ ...reach, permission: form.version === undefined ? undefined : form.id }, rows);
  const [browsed, setBrowsed] = useState("");
  const browsable = companiesAmong(choices, companies);
  const company = browsable.some(({ value }) => value === browsed) ? browsed : "";
  const picks = rows.some(({ rule }) => rule.way === "values" || rule.way === "range");

  return (
    <>
      <ol aria-label="Permission Rules" className="flex flex-col gap-3 empty:hidden">
        {rows.map(({ key, rule }, index) => (
          <li key={key} aria-label={`Rule ${index + 1}`} className="rounded-lg border bg-surface shadow-xs">
            <RuleFields
              {...{ index, rule, process, documents }}
              known={entryOf(names, rule.attribute)}
              search={(text) => searchValues({ ...reach, attribute: rule.attribute, company, text })}
              onRemove={() => remove(index)}
            />
            <div className="rounded-b-lg border-t bg-subtle px-4 py-2.5">
              <RuleSummary {...previews[index]!} number={index + 1} rule={rule} />
            </div>
          </li>
        ))}
      </ol>
      {rows.length === 0 && <Hint>Without a rule, this permission gives nothing.</Hint>}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Button icon="add" onClick={() => append(NEW_RULE, { shouldFocus: false })}>
          Add rule
        </Button>
        {picks && browsable.length > 1 && (
          <label
            className="flex items-center gap-2 whitespace-nowrap text-muted"
            title="Narrows what the pickers offer, not the rules."
          >
            Browse company
            <Select
              options={browsable}
              placeholder="All of its companies"
              value={company}
              onChange={(event) => setBrowsed(event.target.value)}
              className="text-ink"
            />
          </label>
        )}
      </div>
    </>
  );
}

function Hint({ children }: { children: ReactNode }) {
  return <p className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">{children}</p>;
}

export function RulesSection(editor: Editor): ReactNode {
  const chosen = useWatch<PermissionForm, "process">({ name: "process" });
  const process = editor.choices.processes.find(({ value }) => value === chosen);
  const description = (
    <div className="space-y-2">
      <p>View: see a record. Use: also choose it on other documents. Modify: also change it.</p>
      <p>
        The highest matching level counts, but No Permission always wins.
        {process && ` Where no rule matches, the level is ${LEVEL_LABELS[process.defaultLevel]}.`}
      </p>
    </div>
  );
  return (
    <FormSection title="Permission Rules" description={description}>
      {process ? <Rules editor={editor} process={process} /> : <Hint>Choose a process to write its rules.</Hint>}
    </FormSection>
  );
}

"use client";

import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { CheckboxGroupField, SegmentedField, SelectField } from "@/components/form/choice-fields";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { Link } from "@/components/ui/link";
import { listInWords } from "@/lib/engine/labels";
import { companiesAmong } from "@/lib/permissions/companies-among";
import type { EditorChoices } from "@/lib/permissions/editor-choices";
import type { PermissionForm } from "@/lib/permissions/permission-form";
import { useFieldChange } from "./use-field-change";

const WAYS = [
  { value: "all", label: "All" },
  { value: "list", label: "List" },
  { value: "range", label: "Range" },
  { value: "set", label: "Company set" },
];

export function CompanyFields(choices: EditorChoices): ReactNode {
  const { companies, companySets } = choices;
  const form = useWatch<PermissionForm, "companies">({ name: "companies" });
  const { way } = form;
  const labels = companiesAmong(choices, form).map(({ label }) => label);
  const isResolved = (way === "set" && form.set) || (way === "range" && (form.from || form.to));
  const noSets = companySets.length === 0 && (
    <>
      There are none yet.{" "}
      <Link href="/company-sets" className="link">
        Go to Company Sets
      </Link>
    </>
  );
  return (
    <>
      <SegmentedField
        name="companies.way"
        label="Company Permission"
        options={WAYS}
        help={way === "all" && "Every company, also those added later."}
      />
      {way === "list" && <PickerField name="companies.list" label="Companies" multiple options={companies} />}
      {way === "set" && <PickerField name="companies.set" label="Company set" options={companySets} help={noSets} />}
      {way === "range" && (
        <FormRow>
          <PickerField name="companies.from" label="From company" options={companies} allowCustom placeholder="The first" />
          <PickerField name="companies.to" label="To company" options={companies} allowCustom placeholder="The last" />
        </FormRow>
      )}
      {isResolved && (
        <p className="-mt-2 text-xs text-muted">Today that is {labels.length ? listInWords(labels, "and") : "no company"}.</p>
      )}
    </>
  );
}

export function ReachSection(choices: EditorChoices): ReactNode {
  const { getValues, setValue, clearErrors } = useFormContext<PermissionForm>();
  const documentsOf = (id: string) => choices.processes.find(({ value }) => value === id)?.documents ?? [];
  const [process, chosen] = useWatch<PermissionForm, ["process", "documents"]>({ name: ["process", "documents"] });
  const documents = documentsOf(process);
  useFieldChange("process", () => {
    setValue(
      "documents",
      documentsOf(getValues("process")).map(({ value }) => value),
      { shouldDirty: true },
    );
    clearErrors("documents");
  });
  return (
    <FormSection title="Records it covers" description="Its rules apply only to these documents, in these companies.">
      <SelectField name="process" label="Process" required options={choices.processes} className="max-w-xs" />
      {(documents.length > 1 || documents.length > chosen.length) && (
        <CheckboxGroupField name="documents" label="Documents" options={documents} />
      )}
      <CompanyFields {...choices} />
    </FormSection>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { searchHolders } from "@/app/actions/authorizations";
import { searchDepartments } from "@/app/actions/copying";
import { SegmentedField } from "@/components/form/choice-fields";
import { FormRow } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";

const WAYS = [
  { value: "list", label: "Picked one by one" },
  { value: "range", label: "Ranges of IDs" },
];

const KINDS = [
  { name: "people", label: "People", search: (text: string) => searchHolders({ kind: "person", text }) },
  { name: "groups", label: "Groups", search: (text: string) => searchHolders({ kind: "group", text }) },
  { name: "departments", label: "Departments", search: (text: string) => searchDepartments({ text }) },
];

const RANGE_HELP =
  "Both ends are included, and one may stay open. IDs are compared letter by letter: E10 comes before E9, and Z before a.";

export function TargetFields(): ReactNode {
  const way: string = useWatch({ name: "way" });
  return (
    <>
      <SegmentedField name="way" label="Targets" options={WAYS} help={way === "range" && RANGE_HELP} />
      {KINDS.map(({ name, label, search }) => (
        // Both ways stay mounted, so that a picker keeps the names of what was picked.
        <div key={name}>
          <div hidden={way !== "list"}>
            <PickerField multiple name={`${name}.list`} label={label} search={search} />
          </div>
          <div hidden={way !== "range"}>
            <FormRow>
              <PickerField allowCustom name={`${name}.from`} label={`${label} from`} search={search} />
              <PickerField allowCustom name={`${name}.to`} label={`${label} to`} search={search} />
            </FormRow>
          </div>
        </div>
      ))}
    </>
  );
}

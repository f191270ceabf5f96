"use client";

import { type ReactNode, useState } from "react";
import { useWatch } from "react-hook-form";
import { saveLine, searchLinePeople } from "@/app/actions/administration";
import { CheckboxField, RadioField, SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormRow } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { DateField } from "@/components/form/text-fields";
import type { PersonOption } from "@/lib/administration/show-line";
import { humanize } from "@/lib/engine/labels";
import { ADMINISTRATION_KINDS, type AdministrationLine } from "@/lib/engine/model";
import { LineWarnings } from "./line-warnings";

const KINDS = ADMINISTRATION_KINDS.map((value) => ({ value, label: humanize(value) }));
const ACCESSES = [
  {
    value: "full",
    label: "Full access",
    note: "Opens every ERP record, whatever their permissions say. Screen levels still apply.",
  },
  { value: "none", label: "No access", note: "Closes every ERP record. It wins over every permission, and over full access." },
];

function Fields({ known }: { known: PersonOption[] }) {
  const [seen, setSeen] = useState(() => new Map(known.map((option) => [option.value, option])));
  const [person, access, active, to] = useWatch({ name: ["person", "access", "active", "to"] });
  async function search(text: string) {
    const outcome = await searchLinePeople(text);
    if (outcome.ok)
      setSeen((earlier) => new Map([...earlier, ...outcome.result.map((option) => [option.value, option] as const)]));
    return outcome;
  }
  return (
    <>
      <PickerField name="person" label="Person" required search={search} known={known} />
      <SelectField name="kind" label="Kind" required options={KINDS} help="Says why the line exists. It decides nothing." />
      <RadioField name="access" label="Access" required options={ACCESSES} />
      <FormRow>
        <DateField name="from" label="First day" />
        <DateField name="to" label="Last day" />
      </FormRow>
      <CheckboxField name="active" label="Active" help="Within its period, an active line counts at once, without Apply." />
      <LineWarnings person={seen.get(person)} line={{ access, active, to }} />
    </>
  );
}

interface LineFormProps {
  revision: number;
  /** Without these, it creates a line. */
  line?: AdministrationLine;
  person?: PersonOption;
}

export function LineForm({ revision, line, person }: LineFormProps): ReactNode {
  const { id, kind = "", access = "", active = true, from = "", to = "" } = line ?? {};
  const list = line ? undefined : "/system-administration";
  return (
    <Form
      action={saveLine}
      defaultValues={{ id, person: line?.person ?? "", kind, access, active, from, to, startedFrom: revision }}
      submitLabel={line ? "Save" : "Add line"}
      successMessage="The line is saved"
      hrefAfter={list}
      cancelHref={list}
    >
      <Fields known={person ? [person] : []} />
    </Form>
  );
}

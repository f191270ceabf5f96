"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveCompanySet } from "@/app/actions/companies";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Notice } from "@/components/ui/notice";
import type { CompanySet } from "@/lib/engine/model";
import { companySetHref } from "@/lib/links";
import type { Option } from "@/lib/listing/listing";

interface CompanySetFormProps {
  /** Without a set, the form creates one. */
  set?: CompanySet;
  revision?: number;
  options: readonly Option[];
}

function EmptyWarning() {
  const companies: string[] = useWatch({ name: "companies" });
  return (
    companies.length === 0 && (
      <Notice tone="warning" title="Without companies, it matches no record">
        A permission that uses this set then gives nothing, and its No Permission rules refuse nothing.
      </Notice>
    )
  );
}

export function CompanySetForm({ set, revision, options }: CompanySetFormProps): ReactNode {
  return (
    <Form
      action={saveCompanySet}
      defaultValues={{ id: "", name: "", companies: [], ...set, startedFrom: revision }}
      submitLabel={set ? "Save" : "Create company set"}
      successMessage={({ id }) => `Company set ${id} is saved`}
      hrefAfter={set ? undefined : ({ id }) => companySetHref(id)}
      cancelHref={set ? undefined : "/company-sets"}
    >
      {!set && <TextField name="id" label="Code" required autoFocus help="Such as EUROPE. It cannot be changed later." />}
      <TextField name="name" label="Name" />
      <PickerField name="companies" label="Companies" multiple options={options} />
      <EmptyWarning />
      {set && <Notice title="A change counts at once">Every permission that uses this set follows it, without Apply.</Notice>}
    </Form>
  );
}

"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveCompany } from "@/app/actions/companies";
import { CheckboxField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { TextField } from "@/components/form/text-fields";
import { Notice } from "@/components/ui/notice";
import type { Company } from "@/lib/engine/model";
import { companyHref } from "@/lib/links";

function EnforcementWarning() {
  const enforced: boolean = useWatch({ name: "enforced" });
  return (
    !enforced && (
      <Notice tone="warning" title="This opens all of the company's records to every employee">
        From the moment you save, they may view and modify them, whatever their permissions say. It does not wait for Apply.
      </Notice>
    )
  );
}

/** Without a company, it creates one. */
export function CompanyForm({ company, revision }: { company?: Company; revision?: number }): ReactNode {
  return (
    <Form
      action={saveCompany}
      defaultValues={{ id: "", name: "", enforced: true, ...company, startedFrom: revision }}
      submitLabel={company ? "Save" : "Create company"}
      successMessage={({ id }) => `Company ${id} is saved`}
      hrefAfter={company ? undefined : ({ id }) => companyHref(id)}
      cancelHref={company ? undefined : "/companies"}
    >
      {!company && (
        <TextField name="id" label="Code" required autoFocus help="As in your ERP, such as 100. It cannot be changed later." />
      )}
      <TextField name="name" label="Name" />
      <CheckboxField
        name="enforced"
        label="Enforce permissions"
        help="Employees reach only the records that their permissions allow."
      />
      <EnforcementWarning />
    </Form>
  );
}

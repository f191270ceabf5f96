"use client";

import type { ReactNode } from "react";
import { updateRecord } from "@/app/actions/records";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { RecordField } from "@/components/records/record-field";
import { PageHeader } from "@/components/ui/page-header";
import type { RecordForm } from "@/lib/records/show-record-form";
import { belowList } from "./breadcrumbs";

/** The one field of a list's form that says whom it is offered to. */
export function OfferForm({ form: { type, record, startedFrom, fields, initial } }: { form: RecordForm }): ReactNode {
  const offered = fields.filter(({ name }) => name === "createdFor");
  const values = Object.fromEntries(offered.map(({ key }) => [key, initial.values[key]]));
  return (
    <>
      <PageHeader breadcrumbs={belowList(record!)} title="Offer to other organizations" />
      <Form
        action={updateRecord}
        defaultValues={{ type: type.id, id: record!.id, startedFrom, values }}
        successMessage="Saved"
        hrefAfter={record!.href}
        cancelHref={record!.href}
      >
        <FormSection
          title="Recipients"
          description="Ask each organization for the code on its Organization profile. They see the list and its lines at once, even as a draft, and each later change. Remove one to withdraw the offer."
        >
          {offered.map((field) => (
            <RecordField key={field.key} type={type.id} id={record!.id} intent="write" field={field} />
          ))}
        </FormSection>
      </Form>
    </>
  );
}

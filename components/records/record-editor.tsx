"use client";

import type { ReactNode } from "react";
import { createRecord, updateRecord } from "@/app/actions/records";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { RecordFormImpact } from "@/components/impact/form-impact";
import { PageHeader } from "@/components/ui/page-header";
import type { RecordForm } from "@/lib/records/show-record-form";
import { FreeFields } from "./free-fields";
import { RecordField } from "./record-field";

/** The page that creates or edits a record of any type. */
export function RecordEditor({ form: { type, record, startedFrom, fields, initial } }: { form: RecordForm }): ReactNode {
  const list = { label: type.plural, href: type.href };
  return (
    <>
      <PageHeader
        breadcrumbs={record ? [list, { label: record.title, href: record.href }] : [list]}
        title={record ? `Edit ${record.title}` : `New ${type.noun[0]}`}
      />
      <Form
        action={record ? updateRecord : createRecord}
        defaultValues={{ type: type.id, ...(record && { id: record.id, startedFrom }), ...initial }}
        submitLabel={record ? "Save" : `Create ${type.noun[0]}`}
        successMessage={record ? "Saved" : `${type.label} created`}
        hrefAfter={({ href }) => href}
        cancelHref={record?.href ?? type.href}
      >
        <FormSection title="Details" description="A change takes effect as soon as it is saved.">
          <div className="grid items-start gap-4 sm:grid-cols-2">
            {fields.map((field) => (
              <RecordField key={field.key} type={type.id} id={record?.id} intent={record ? "write" : "create"} field={field} />
            ))}
          </div>
        </FormSection>
        {initial.free && <FreeFields />}
        <RecordFormImpact form={{ type, record, initial }} />
      </Form>
    </>
  );
}

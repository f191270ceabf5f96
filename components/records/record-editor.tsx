"use client";

import type { ReactNode } from "react";
import { FormSection } from "@/components/form/form-layout";
import { PageHeader } from "@/components/ui/page-header";
import type { RecordForm } from "@/lib/records/show-record-form";
import { FreeFields } from "./free-fields";
import { RecordField } from "./record-field";
import { SaveRecordForm } from "./save-record-form";

/** The page that creates or edits a record of any type. */
export function RecordEditor({ form }: { form: RecordForm }): ReactNode {
  const { type, record, fields, initial } = form;
  const list = { label: type.plural, href: type.href };
  return (
    <>
      <PageHeader
        breadcrumbs={record ? [list, { label: record.title, href: record.href }] : [list]}
        title={record ? `Edit ${record.title}` : `New ${type.noun[0]}`}
      />
      <SaveRecordForm form={form}>
        <FormSection title="Details" description="A change takes effect as soon as it is saved.">
          <div className="grid items-start gap-4 sm:grid-cols-2">
            {fields.map((field) => (
              <RecordField key={field.key} type={type.id} id={record?.id} intent={record ? "write" : "create"} field={field} />
            ))}
          </div>
        </FormSection>
        {initial.free && <FreeFields />}
      </SaveRecordForm>
    </>
  );
}

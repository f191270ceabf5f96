"use client";

import type { ReactNode } from "react";
import { createRecord, updateRecord } from "@/app/actions/records";
import { Form } from "@/components/form/form";
import { RecordFormImpact } from "@/components/impact/form-impact";
import type { RecordForm } from "@/lib/records/show-record-form";

/** Creates or saves a record of any type from the fields within, and shows the impact beneath them. */
export function SaveRecordForm({ form, children }: { form: RecordForm; children: ReactNode }): ReactNode {
  const { type, record, startedFrom, initial } = form;
  return (
    <Form
      action={record ? updateRecord : createRecord}
      defaultValues={{ type: type.id, ...(record && { id: record.id, startedFrom }), ...initial }}
      submitLabel={record ? "Save" : `Create ${type.noun[0]}`}
      successMessage={record ? "Saved" : `${type.label} created`}
      hrefAfter={({ href }) => href}
      cancelHref={record?.href ?? type.href}
    >
      {children}
      <RecordFormImpact form={form} />
    </Form>
  );
}

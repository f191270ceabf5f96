"use client";

import type { ReactNode } from "react";
import { searchHolders } from "@/app/actions/authorizations";
import { makeException } from "@/app/actions/duties";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { DateField, TextAreaField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { textsOf, type Row } from "@/lib/listing/listing";

/** A conflict's row has its rule and its person as its id. */
export function ExceptionDialog({ conflict: { id, cells } }: { conflict: Row }): ReactNode {
  const [rule, person] = JSON.parse(id) as string[];
  const [name, ruleName, standing] = [cells.person, cells.rule, cells.standing].map((cell) => textsOf(cell)[0]);
  const label = standing === "Open" ? "Except" : "Extend";
  return (
    <Dialog
      title={`Make an exception for ${name}`}
      description={`${ruleName}. The conflict stays in the report, marked as excepted until the last day.`}
      trigger={
        <Button size="small" aria-label={`${label} ${name}: ${ruleName}`}>
          {label}
        </Button>
      }
    >
      <Form
        action={makeException}
        defaultValues={{ rule, person, reason: "", approver: "", to: "" }}
        submitLabel="Save exception"
        successMessage="Exception saved"
      >
        <TextAreaField name="reason" label="Reason" required help="Also name the control that makes up for it." />
        <PickerField name="approver" label="Approved by" required search={(text) => searchHolders({ kind: "person", text })} />
        <DateField name="to" label="Last day" required />
      </Form>
    </Dialog>
  );
}

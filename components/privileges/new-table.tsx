"use client";

import type { ReactNode } from "react";
import { createTable } from "@/app/actions/privileges";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { Option } from "@/lib/listing/listing";
import { tableHref } from "@/lib/privileges/links";

export function NewTable({ types }: { types: readonly Option[] }): ReactNode {
  return (
    <Dialog
      title="New privilege table"
      description="It starts empty, and counts together with the other tables of its records."
      trigger={
        <Button variant="primary" icon="add">
          New table
        </Button>
      }
    >
      <Form
        action={createTable}
        defaultValues={{ id: "", label: "", type: types.length === 1 ? types[0]!.value : "" }}
        submitLabel="Create table"
        hrefAfter={({ id }) => tableHref(id)}
      >
        <TextField name="label" label="Name" autoFocus />
        <TextField name="id" label="Code" required help="Such as support-desk. It cannot be changed later." />
        <PickerField name="type" label="Governs" required options={types} />
      </Form>
    </Dialog>
  );
}

"use client";

import type { ReactNode } from "react";
import { duplicateList } from "@/app/actions/pricing";
import { Form } from "@/components/form/form";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";

export function DuplicateDialog({ id, code, title }: { id: string; code: string; title: string }): ReactNode {
  return (
    <Dialog
      title={`Duplicate ${title}`}
      description="The copy has the same saved lines. It starts as a draft, and is offered to nobody."
      trigger={<Button icon="copy">Duplicate</Button>}
    >
      <Form
        action={duplicateList}
        defaultValues={{ id, code: `${code}-COPY`, name: `${title} (copy)` }}
        submitLabel="Duplicate"
        successMessage="Duplicated"
        hrefAfter={({ href }) => href}
      >
        <TextField name="code" label="Code" required autoFocus />
        <TextField name="name" label="Name" />
      </Form>
    </Dialog>
  );
}

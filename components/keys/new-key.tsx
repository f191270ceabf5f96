"use client";

import { type ReactNode, useState } from "react";
import { createKey } from "@/app/actions/keys";
import { CheckboxGroupField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { DateField, TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog } from "@/components/ui/dialog";
import type { Scope } from "@/lib/model/collections";

const SCOPES: Record<Scope, string> = {
  decide: "Checks, searches and plans, about anyone, for now.",
  audit: "With decide: also about other dates, and with the reasons.",
  records: "Imports business records and grants, past their own policy.",
  directory: "Imports people, groups and roles. It can make anyone an administrator.",
  policy: "Imports and applies policy, types and settings, without a second person.",
};

export function NewKey({ usualEnd }: { usualEnd: string }): ReactNode {
  const [created, setCreated] = useState<{ name: string; key: string }>();
  const trigger = (
    <Button variant="primary" icon="add">
      New key
    </Button>
  );
  return (
    <>
      <Dialog
        title="New API key"
        description="Give each application its own, with only the scopes that it needs."
        trigger={trigger}
      >
        <Form
          action={createKey}
          defaultValues={{ name: "", scopes: ["decide"], expires: usualEnd }}
          submitLabel="Create key"
          onSuccess={setCreated}
        >
          <TextField name="name" label="Name" required autoFocus help="The audit log shows it for what the key does." />
          <CheckboxGroupField
            name="scopes"
            label="Scopes"
            required
            options={Object.entries(SCOPES).map(([value, note]) => ({ value, label: value, note }))}
          />
          <DateField name="expires" label="Last day" help="Leave it empty for a key that never expires." />
        </Form>
      </Dialog>
      {created && (
        <Dialog
          title={`Copy the key ${created.name} now`}
          description="It is shown only this once: Ambit keeps just a hash of it."
          open
          onOpenChange={() => setCreated(undefined)}
        >
          <CopyField label="API key" value={created.key} help="Send it as the header Authorization: Bearer KEY." />
          <Button className="self-end" onClick={() => setCreated(undefined)}>
            Done
          </Button>
        </Dialog>
      )}
    </>
  );
}

"use client";

import type { ReactNode } from "react";
import { assignPermissions } from "@/app/actions/authorizations";
import { Form } from "@/components/form/form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { AssignmentPreview } from "@/lib/authorizations/preview-assignment";
import type { Holder } from "@/lib/engine/model";
import { AssignmentNotices } from "./assignment-notices";
import { LineFields, lineValues } from "./line-fields";

interface AddPermissionDialogProps {
  holder: Holder;
  name: string;
  preview: AssignmentPreview;
  revision: number;
}

export function AddPermissionDialog({ holder: { person, group }, name, preview, revision }: AddPermissionDialogProps): ReactNode {
  return (
    <Dialog wide title={`Give ${name} a permission`} trigger={<Button icon="add">Add permission</Button>}>
      <Form
        action={assignPermissions}
        defaultValues={{
          kind: person === undefined ? "group" : "person",
          id: person ?? group,
          permissions: [lineValues()],
          startedFrom: revision,
        }}
        successMessage="Saved. Apply it to make it count."
        hrefAfter={({ href }) => href}
      >
        <LineFields least={1} />
        <AssignmentNotices {...preview} />
      </Form>
    </Dialog>
  );
}

"use client";

import type { ReactNode } from "react";
import { searchOptions, updateRecord } from "@/app/actions/records";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { Dialog } from "@/components/ui/dialog";
import type { Outcome } from "@/lib/outcome";
import type { TreeNode } from "@/lib/trees/branches";

interface MoveDialogProps {
  type: string;
  node: TreeNode;
  startedFrom: number;
  onMoved(parent: string): void;
  onClose(): void;
}

export function MoveDialog({ type, node, startedFrom, onMoved, onClose }: MoveDialogProps): ReactNode {
  const { id, title, parentOption } = node;
  async function move(form: { values: { parent: string } }): Promise<Outcome<string>> {
    const outcome = await updateRecord({ type, id, startedFrom, ...form });
    return outcome.ok ? { ...outcome, result: form.values.parent } : outcome;
  }
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={`Move ${title}`}
      description="All that is below it moves too, and access follows at once."
    >
      <Form
        action={move}
        defaultValues={{ values: { parent: parentOption?.value ?? "" } }}
        submitLabel="Move"
        successMessage={`Moved ${title}`}
        onSuccess={onMoved}
      >
        <PickerField
          name="values.parent"
          label="New parent"
          help="Leave it blank to give it no parent."
          known={parentOption ? [parentOption] : []}
          search={(text) => searchOptions({ type, id, field: "parent", intent: "write", text })}
        />
      </Form>
    </Dialog>
  );
}

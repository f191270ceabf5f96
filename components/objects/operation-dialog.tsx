"use client";

import type { ReactElement, ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Dialog } from "@/components/ui/dialog";
import type { ObjectView } from "@/lib/objects/show-object";
import { hrefAfter } from "./operation-button";
import type { OperationForm } from "./operation-forms";

interface OperationDialogProps {
  form: Omit<OperationForm, "action">;
  /** What it acts on, in words. */
  subject: string;
  target: ObjectView["target"];
  /** Without a trigger it is open. */
  trigger?: ReactElement;
  onClose?: () => void;
  submitLabel?: string;
  wide?: boolean;
}

export function OperationDialog({ form, subject, target, trigger, onClose, submitLabel, wide }: OperationDialogProps): ReactNode {
  const { label, description, operation, done, initial, fields } = form;
  return (
    <Dialog
      {...{ description, trigger, wide }}
      title={`${label}: ${subject}`}
      open={trigger ? undefined : true}
      onOpenChange={(open) => open || onClose?.()}
    >
      <Form
        action={operation}
        defaultValues={{ ...target, ...initial }}
        submitLabel={submitLabel ?? label}
        successMessage={done}
        hrefAfter={hrefAfter(target)}
      >
        {fields}
      </Form>
    </Dialog>
  );
}

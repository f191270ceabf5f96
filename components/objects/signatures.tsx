"use client";

import type { ReactNode } from "react";
import { approveObject, ignoreSignature, rejectObject } from "@/app/actions/objects";
import { SimpleTable } from "@/components/data-table/simple-table";
import type { ObjectView } from "@/lib/objects/show-object";
import { OperationButton } from "./operation-button";

const SIGNING = {
  approve: { label: "Approve", done: "Approved", operation: approveObject },
  reject: { label: "Reject", done: "Rejected", operation: rejectObject },
  ignore: { label: "Ignore", done: "Ignored", operation: ignoreSignature },
};

const COLUMNS = [
  { id: "label", label: "Signature" },
  { id: "standing", label: "Standing" },
];

export function Signatures({ object: { target, signatures } }: { object: ObjectView }): ReactNode {
  const buttonsFor = ({ id }: { id: string }): ReactNode => {
    const { label: name, may } = signatures.find((signature) => signature.id === id)!;
    return may.map((action) => {
      const { label, done, operation } = SIGNING[action];
      const input = { signature: id };
      return (
        <OperationButton
          key={action}
          {...{ operation, target, input }}
          size="small"
          aria-label={`${label} ${name}`}
          successMessage={`${done}: ${name}`}
        >
          {label}
        </OperationButton>
      );
    });
  };
  return (
    <SimpleTable
      label="Signatures"
      columns={COLUMNS}
      rows={signatures.map(({ id, label, signers, standing }) => ({
        id,
        cells: { label: { text: label, note: `To be approved by ${signers}` }, standing },
      }))}
      actions={signatures.some(({ may }) => may.length > 0) ? buttonsFor : undefined}
    />
  );
}

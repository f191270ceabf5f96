"use client";

import { type ReactNode, useState } from "react";
import { deleteRecords } from "@/app/actions/records";
import { ActionButton } from "@/components/ui/action-button";
import type { TypeSummary } from "@/lib/records/stored-type";

interface DeleteRecordButtonProps {
  type: TypeSummary;
  id: string;
  title: string;
  /** Offered once deleting has been refused because something still names the record. */
  instead?: ReactNode;
}

export function DeleteRecordButton({ type, id, title, instead }: DeleteRecordButtonProps): ReactNode {
  const [isNamed, setNamed] = useState(false);
  async function remove() {
    const outcome = await deleteRecords({ type: type.id, ids: [id] });
    setNamed(!outcome.ok && outcome.code === "invalid");
    return outcome;
  }
  const description = (
    <>
      This cannot be undone. Audits of earlier dates still show this {type.noun[0]}.
      {isNamed && instead && <div className="mt-3">{instead}</div>}
    </>
  );
  return (
    <ActionButton
      icon="delete"
      action={remove}
      confirm={{ title: `Delete ${type.noun[0]} ${title}?`, description, danger: true }}
      successMessage={`Deleted ${title}`}
      hrefAfter={type.href}
    >
      Delete
    </ActionButton>
  );
}

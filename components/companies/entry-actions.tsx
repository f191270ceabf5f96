import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { Outcome } from "@/lib/outcome";

interface EntryActionsProps {
  /** "company 100" */
  what: string;
  remove: () => Promise<Outcome>;
  listHref: string;
  /** The form that edits it. */
  children: ReactNode;
}

export function EditDialog({ what, children }: Pick<EntryActionsProps, "what" | "children">): ReactNode {
  return (
    <Dialog
      title={`Edit ${what}`}
      trigger={
        <Button icon="edit" variant="primary">
          Edit
        </Button>
      }
    >
      {children}
    </Dialog>
  );
}

export function EntryActions({ what, remove, listHref, children }: EntryActionsProps): ReactNode {
  return (
    <>
      <ActionButton
        icon="delete"
        action={remove}
        confirm={{
          title: `Delete ${what}?`,
          description: "It can be deleted only when nothing names it. Audits of earlier dates still show it.",
          danger: true,
        }}
        successMessage={`Deleted ${what}`}
        hrefAfter={listHref}
      >
        Delete
      </ActionButton>
      <EditDialog what={what}>{children}</EditDialog>
    </>
  );
}

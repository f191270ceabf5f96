"use client";

import type { ReactNode } from "react";
import { removeMembers } from "@/app/actions/directory";
import { SimpleTable } from "@/components/data-table/simple-table";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { RecordRows } from "@/components/records/record-rows";
import { ActionButton } from "@/components/ui/action-button";
import { Section } from "@/components/ui/section";
import type { Row } from "@/lib/listing/listing";
import type { RecordTable } from "@/lib/records/record-table";
import { AddMembers } from "./membership-dialogs";

interface GroupMembersProps {
  group: string;
  name: string;
  mayChange: boolean;
  table: RecordTable;
  /** In place of the table, for someone who knows the members only by name. */
  names?: readonly { id: string; name: string }[];
}

export function GroupMembers({ group, name, mayChange, table, names }: GroupMembersProps): ReactNode {
  const removal = {
    label: "Remove from group",
    confirm: `They lose what ${name} gives them at once.`,
    preview: (members: string[]) => (
      <ImpactPreview edits={[{ type: "group", ids: [group], field: "members", remove: members }]} />
    ),
    done: `Removed from ${name}`,
    run: (members: string[]) => removeMembers({ group, members }),
  };
  const removeOne = ({ id, cells }: Row) => (
    <ActionButton
      size="small"
      variant="ghost"
      aria-label={`Remove ${cells.name}`}
      action={() => removal.run([id])}
      confirm={{ title: `Remove ${cells.name} from ${name}?`, description: removal.confirm }}
      successMessage={removal.done}
    >
      Remove
    </ActionButton>
  );
  const description = mayChange ? "Add those who belong to it." : "Whoever manages the group can add them.";
  return (
    <Section title="Members" actions={mayChange && <AddMembers group={group} name={name} />}>
      {names ? (
        <SimpleTable
          label="Members"
          columns={[{ id: "name", label: "Name" }]}
          rows={names.map((member) => ({ id: member.id, cells: { name: member.name } }))}
          actions={mayChange ? removeOne : undefined}
        />
      ) : (
        <RecordRows
          table={table}
          within={{ group }}
          bulkActions={mayChange ? [removal] : []}
          empty={{ icon: "groups", title: "No members yet", description }}
        />
      )}
    </Section>
  );
}

"use client";

import type { ReactNode } from "react";
import { removeMembers } from "@/app/actions/directory";
import { RecordRows } from "@/components/records/record-rows";
import { Section } from "@/components/ui/section";
import type { RecordTable } from "@/lib/records/record-table";
import { AddMembers } from "./membership-dialogs";

interface GroupMembersProps {
  group: string;
  name: string;
  mayChange: boolean;
  table: RecordTable;
}

export function GroupMembers({ group, name, mayChange, table }: GroupMembersProps): ReactNode {
  const removal = {
    label: "Remove from group",
    confirm: `They lose what ${name} gives them at once.`,
    done: `Removed from ${name}`,
    run: (members: string[]) => removeMembers({ group, members }),
  };
  const description = mayChange ? "Add members, and they get the group's permissions." : "A security administrator can add them.";
  return (
    <Section title="Members" actions={mayChange && <AddMembers group={group} name={name} />}>
      <RecordRows
        table={table}
        within={{ group }}
        bulkActions={mayChange ? [removal] : []}
        empty={{ icon: "groups", title: "No members yet", description }}
      />
    </Section>
  );
}

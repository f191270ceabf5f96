"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { addMembers, searchGroups } from "@/app/actions/directory";
import { searchOptions } from "@/app/actions/records";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { FormImpact } from "@/components/impact/form-impact";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";

interface MembershipDialogProps {
  label: string;
  title: string;
  given: { group: string; members: string[] };
  children: ReactNode;
}

function announce({ warning }: { warning?: string }) {
  if (warning) toast.warning(`Added. ${warning}`, { duration: 15_000 });
  else toast.success("Added to the group");
}

function MembershipDialog({ label, title, given, children }: MembershipDialogProps) {
  return (
    <Dialog title={title} description="Members get what the group gives at once." trigger={<Button icon="add">{label}</Button>}>
      <Form action={addMembers} defaultValues={given} submitLabel="Add" onSuccess={announce}>
        {children}
        <FormImpact<typeof given>
          edits={({ group, members }) => [{ type: "group", ids: [group], field: "members", add: members }]}
        />
      </Form>
    </Dialog>
  );
}

export function AddMembers({ group, name }: { group: string; name: string }): ReactNode {
  const search = (text: string) => searchOptions({ type: "group", field: "members", intent: "write", text });
  return (
    <MembershipDialog label="Add members" title={`Add members to ${name}`} given={{ group, members: [] }}>
      <PickerField name="members" label="People" multiple required search={search} />
    </MembershipDialog>
  );
}

export function AddToGroup({ person, name }: { person: string; name: string }): ReactNode {
  return (
    <MembershipDialog label="Add to group" title={`Add ${name} to a group`} given={{ group: "", members: [person] }}>
      <PickerField name="group" label="Group" required search={searchGroups} />
    </MembershipDialog>
  );
}

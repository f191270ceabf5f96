"use client";

import { type ReactNode, useState } from "react";
import * as actions from "@/app/actions/objects";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import type { RelationshipRow } from "@/lib/objects/list-relationships";
import type { ObjectView } from "@/lib/objects/show-object";
import { OperationDialog } from "./operation-dialog";
import type { OperationForm } from "./operation-forms";

export function KindField(): ReactNode {
  return <PickerField name="kind" label="Type" required allowCustom search={actions.searchRelationshipKinds} />;
}

const formsFor = ({ id, kind, description = "" }: RelationshipRow): OperationForm[] => [
  {
    ...{ action: "modify", label: "Change description", operation: actions.modifyRelationship, done: "Saved" },
    description: "Whoever may read the object that it starts from sees this.",
    ...{ initial: { id, description }, fields: <TextField name="description" label="Description" autoFocus /> },
  },
  {
    ...{ action: "changetype", label: "Change type", operation: actions.changeRelationshipKind, done: "Type changed" },
    ...{ description: "The rules of both types must allow this.", initial: { id, kind }, fields: <KindField /> },
  },
  {
    ...{ action: "freeze", label: "Freeze", operation: actions.freezeRelationship, done: "Frozen" },
    ...{ description: "Nobody can change or disconnect it until it is thawed.", initial: { id } },
  },
  {
    ...{ action: "thaw", label: "Thaw", operation: actions.thawRelationship, done: "Thawed" },
    ...{ description: "It can be changed and disconnected again.", initial: { id } },
  },
  {
    ...{ action: "disconnect", label: "Disconnect", operation: actions.disconnectObjects, done: "Disconnected" },
    ...{ description: "Both objects stay. Their histories show that they were connected.", initial: { id } },
  },
];

export function RelationshipActions({
  target,
  relationship,
}: {
  target: ObjectView["target"];
  relationship: RelationshipRow;
}): ReactNode {
  const [opened, setOpened] = useState<string>();
  const { kind, end, other, may } = relationship;
  const forms = formsFor(relationship).filter(({ action }) => may.some((each) => each === action));
  const [subject, form] = [
    `${kind} ${end === "from" ? "to" : "from"} ${other.text}`,
    forms.find(({ action }) => action === opened),
  ];
  if (forms.length === 0) return null;
  return (
    <>
      <Menu trigger={<Button variant="ghost" size="small" icon="more" aria-label={`Actions: ${subject}`} />}>
        {forms.map(({ action, label }) => (
          <MenuItem key={action} danger={action === "disconnect"} onSelect={() => setOpened(action)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      {form && <OperationDialog {...{ form, subject, target }} onClose={() => setOpened(undefined)} />}
    </>
  );
}

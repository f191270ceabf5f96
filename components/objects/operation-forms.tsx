import type { ReactNode } from "react";
import * as actions from "@/app/actions/objects";
import { SelectField } from "@/components/form/choice-fields";
import { DateField, TextField } from "@/components/form/text-fields";
import { filterOf } from "@/lib/listing/list-rows";
import type { ObjectView } from "@/lib/objects/show-object";
import { AttributeFields, ChoiceField } from "./object-fields";
import type { Operation } from "./operation-button";

/** An operation that asks before it acts. */
export interface OperationForm {
  /** The access that it runs under. */
  action: string;
  label: string;
  description: string;
  operation: Operation;
  done: string;
  initial?: object;
  fields?: ReactNode;
  /** False where it would change nothing. */
  applies?: boolean;
}

export const editForm = ({ type, attributes }: ObjectView): OperationForm => ({
  ...{ action: "modify", label: "Edit", operation: actions.modifyObject, done: "Saved" },
  description: "A change takes effect as soon as it is saved.",
  initial: { values: attributes?.values },
  fields: <AttributeFields type={type.id} fields={attributes?.fields ?? []} />,
  applies: attributes?.fields.some(({ readOnly }) => !readOnly) ?? false,
});

export function progressForms({ values, progress, signatures }: ObjectView): OperationForm[] {
  const states = progress?.states ?? [];
  return [
    {
      ...{ action: "schedule", label: "Schedule", operation: actions.scheduleObject, done: "Scheduled" },
      description: "The date on which it should reach each state. Nothing moves by itself.",
      initial: { dates: states.map(({ id, date = "" }) => ({ state: id, date })) },
      fields: states.map(({ id, label }, index) => <DateField key={id} name={`dates.${index}.date`} label={label} />),
      applies: states.length > 0 && values.schedule !== undefined,
    },
    {
      ...{
        action: "override",
        label: "Override signatures",
        operation: actions.overrideSignatures,
        done: "Signatures overridden",
      },
      description: "It can then be promoted out of this state without its signatures, even over a rejection.",
      applies: !values.overridden?.includes("true") && (!progress || signatures.length > 0),
    },
    {
      ...{ action: "disable", label: "Disable", operation: actions.disableObject, done: "Disabled" },
      description: "Nobody can promote or demote it until it is enabled again.",
      applies: !values.disabled?.includes("true"),
    },
    {
      ...{ action: "enable", label: "Enable", operation: actions.enableObject, done: "Enabled" },
      description: "It can be promoted and demoted again.",
      applies: values.disabled?.includes("true") ?? true,
    },
  ];
}

export function identityForms({ type, values, lifecycles }: ObjectView): OperationForm[] {
  const initial = (field: string): object => ({ [field]: values[field]?.[0] ?? "" });
  const choice = (name: string, label: string) => <ChoiceField type={type.id} name={name} label={label} required allowCustom />;
  const FILTERS = "Entries with a filter on it can then give other people access.";
  return [
    {
      ...{ action: "changename", label: "Rename", operation: actions.renameObject, done: "Renamed" },
      description: "Everyone who may see it sees the new name.",
      ...{ initial: initial("name"), fields: <TextField name="name" label="Name" required autoFocus /> },
    },
    {
      ...{ action: "changetype", label: "Change type", operation: actions.changeKind, done: "Type changed" },
      ...{ description: FILTERS, initial: initial("kind"), fields: choice("kind", "Type") },
    },
    {
      ...{ action: "changevault", label: "Change vault", operation: actions.changeVault, done: "Vault changed" },
      ...{ description: FILTERS, initial: initial("vault"), fields: choice("vault", "Vault") },
    },
    {
      ...{ action: "changepolicy", label: "Change lifecycle", operation: actions.changeLifecycle, done: "Lifecycle changed" },
      description: "It starts again in the first state of the new lifecycle, without its signatures and planned dates.",
      ...{
        initial: initial("lifecycle"),
        fields: <SelectField name="lifecycle" label="Lifecycle" required options={lifecycles} />,
      },
      applies: lifecycles.length > 1,
    },
    {
      ...{ action: "addinterface", label: "Add interface", operation: actions.addInterface, done: "Interface added" },
      ...{ description: FILTERS, initial: { interfaces: "" }, fields: choice("interfaces", "Interface") },
    },
    {
      ...{ action: "removeinterface", label: "Remove interface", operation: actions.removeInterface, done: "Interface removed" },
      ...{ description: FILTERS, initial: initial("interfaces"), applies: Boolean(values.interfaces?.length) },
      fields: <SelectField name="interfaces" label="Interface" required options={filterOf(values.interfaces ?? [])} />,
    },
  ];
}

export function ownerForms({ type, known }: ObjectView): OperationForm[] {
  const idsIn = (field: keyof typeof known): string[] => known[field].map(({ value }) => value);
  return [
    {
      ...{ action: "changeowner", label: "Change owner", operation: actions.changeOwner, done: "Owner changed" },
      description: "The present owner loses what only owners have, and so may the grants that they gave.",
      initial: { owner: idsIn("owner")[0] ?? "" },
      fields: <ChoiceField type={type.id} name="owner" label="Owner" required known={known.owner} />,
    },
    {
      ...{
        action: "changesov",
        label: "Change secondary owners",
        operation: actions.changeSecondaryOwners,
        done: "Owners changed",
      },
      description: "They get all that the lifecycle gives to owners. So do the owners of the objects that it inherits from.",
      initial: { secondaryOwners: idsIn("secondaryOwners"), inheritsFrom: idsIn("inheritsFrom") },
      fields: (
        <>
          <ChoiceField type={type.id} name="secondaryOwners" label="Secondary owners" multiple known={known.secondaryOwners} />
          <ChoiceField type={type.id} name="inheritsFrom" label="Inherits owners from" multiple known={known.inheritsFrom} />
        </>
      ),
    },
  ];
}

export const revisionForm: OperationForm = {
  ...{ action: "revise", label: "Revise", operation: actions.reviseObject, done: "New revision started" },
  description:
    "The next revision is yours, and starts in the first state with the attributes that you may read. This one stays as it is.",
};

import { FORM, OBJECT, PROGRAM, RELATIONSHIP } from "@/lib/engine/lifecycles/model";
import type { RecordType } from "@/lib/engine/model";
import type { Preset } from "./preset";

/** The fields that lifecycles decide on. Every type of objects has them, and only their own operations change them. */
export const lifecycleFields = (type: string): RecordType["fields"] => ({
  name: { changedBy: "changename" },
  kind: { label: "Type", changedBy: "changetype" },
  revision: { changedBy: "revise" },
  series: { label: "First revision", help: "The id of the object that the revisions began with.", changedBy: "revise" },
  vault: { changedBy: "changevault" },
  lifecycle: { changedBy: "changepolicy" },
  state: { changedBy: "promote, demote" },
  owner: { refers: "user", changedBy: "changeowner" },
  secondaryOwners: { refers: "user", many: true, changedBy: "changesov" },
  inheritsFrom: { label: "Inherits owners from", refers: type, many: true, changedBy: "changesov" },
  lockedBy: { refers: "user", changedBy: "lock, unlock" },
  disabled: { as: "boolean", changedBy: "disable, enable" },
  overridden: { as: "boolean", changedBy: "override" },
  signed: { many: true, changedBy: "approve, ignore" },
  rejected: { many: true, changedBy: "reject" },
  interfaces: { many: true, changedBy: "addinterface, removeinterface" },
  schedule: { many: true, help: "A planned date for each state, as 2026-03-31 released.", changedBy: "schedule" },
});

const type = (id: string, label: string, fields?: RecordType["fields"]): RecordType => ({
  id,
  label,
  plural: `${label}s`,
  governedBy: "lifecycle",
  stored: fields !== undefined,
  fields: fields ?? {},
});

/** Product data. It ships with no lifecycle, so nobody has any access until one is applied. */
export const plm: Preset = {
  types: [
    type(OBJECT, "Object", {
      ...lifecycleFields(OBJECT),
      description: {},
      organization: { refers: "organization" },
      project: {},
      cost: {},
    }),
    type(RELATIONSHIP, "Relationship", {
      kind: { label: "Type", changedBy: "changetype" },
      from: { refers: OBJECT, required: true, changedBy: "connect" },
      to: { refers: OBJECT, required: true, changedBy: "connect" },
      frozen: { as: "boolean", changedBy: "freeze, thaw" },
      description: {},
    }),
    type(PROGRAM, "Program"),
    type(FORM, "Form"),
  ],
};

import { humanize, typePlural } from "@/lib/engine/labels";
import type { Level, PermissionKind, World } from "@/lib/engine/model";
import { attributesOf, documentsOf } from "@/lib/engine/permissions/rules";
import { typesWith } from "@/lib/engine/permissions/sentences";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { compareText, entryOf } from "@/lib/engine/text";
import { processSettings } from "@/lib/engine/world";
import { byLabel } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { editedWorld, type State } from "@/lib/store/state";

export interface AttributeChoice extends Option {
  /** Whether it can be "of the employee". */
  own: boolean;
  /** The documents that have it. */
  documents: string[];
}

export interface ProcessChoice extends Option {
  documents: Option[];
  attributes: AttributeChoice[];
  defaultLevel: Level;
}

/** All that the editor offers without searching. */
export interface EditorChoices {
  processes: ProcessChoice[];
  companies: Option[];
  companySets: (Option & { companies: string[] })[];
  /** A free id for each kind. */
  ids: Record<PermissionKind, string>;
}

export const processOptions = (world: World): Option[] =>
  [...world.processes.values()].map(({ id, label }) => ({ value: id, label })).sort(byLabel);

function processChoice(world: World, process: string): ProcessChoice {
  const { label, own } = world.processes.get(process)!;
  const attributes = attributesOf(world, process).map((value) => ({
    value,
    label: humanize(value),
    own: entryOf(own, value) !== undefined,
    documents: typesWith(world, { process }, value).map(({ id }) => id),
  }));
  return {
    value: process,
    label,
    documents: documentsOf(world, process).map((id) => ({ value: id, label: typePlural(world.types.get(id)!) })),
    attributes: attributes.sort(byLabel),
    defaultLevel: processSettings(world, process).default,
  };
}

function freeId(state: State, prefix: string): string {
  for (let number = 1; ; number++) {
    const id = `${prefix}-${String(number).padStart(3, "0")}`;
    if ([state.world, editedWorld(state)].every((world) => permissionVersions(world, id).length === 0)) return id;
  }
}

export function editorChoices(state: State): EditorChoices {
  const { world } = state;
  return {
    processes: [...world.processes.keys()].map((id) => processChoice(world, id)).sort(byLabel),
    companies: [...world.companies.values()]
      .sort((a, b) => compareText(a.id, b.id))
      .map(({ id, name }) => ({ value: id, label: name === id ? id : `${id} ${name}` })),
    companySets: [...world.companySets.values()]
      .map(({ id, name, companies }) => ({ value: id, label: name, companies }))
      .sort(byLabel),
    ids: { role: freeId(state, "ROLE"), policy: freeId(state, "POLICY"), "assigned-rule": freeId(state, "RULE") },
  };
}

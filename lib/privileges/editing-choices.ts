import { conditionChoices, type ConditionChoices } from "@/lib/conditions/condition-choices";
import { typePlural } from "@/lib/engine/labels";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { actionsOf } from "@/lib/engine/plan";
import type { Reading } from "@/lib/guard/use-case";
import { byLabel } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { actionName } from "@/lib/presets/action-words";
import { editedWorld } from "@/lib/store/state";
import { STANDARD_ACTIONS } from "./cells";

/** What the forms of a screen's cells need. */
export interface Editing {
  revision: number;
  roles: Option[];
  /** By type. */
  actions: ReadonlyMap<string, Option[]>;
  choices: ConditionChoices;
}

/** The types whose policy is made of conditions. */
export const typeOptions = (world: World, isOffered: (governedBy: string) => boolean): Option[] =>
  [...world.types.values()]
    .filter(({ governedBy }) => isOffered(governedBy))
    .map((type) => ({ value: type.id, label: typePlural(type), note: type.id }))
    .sort(byLabel);

/** The actions that a type's tables name, and those that its fields ask for. */
export function knownActions(world: World, type: string): string[] {
  const recordType = world.types.get(type)!;
  const ofFields = Object.values(recordType.fields).flatMap(({ changeNeeds, setNeeds, readNeeds }) => [
    changeNeeds,
    setNeeds,
    readNeeds,
  ]);
  return [
    ...new Set([...STANDARD_ACTIONS, ...actionsOf(world, recordType), ...ofFields.filter((action) => action !== undefined)]),
  ];
}

export async function editingOf(reading: Reading, tables: readonly PrivilegeTable[]): Promise<Editing> {
  const world = editedWorld(reading.state);
  const edited = tables.flatMap(({ id }) => world.privilegeTables.get(id) ?? []);
  const conditions = edited.flatMap(({ rows }) => rows.flatMap(({ when }) => when ?? []));
  const types = [...new Set(edited.map(({ type }) => type))];
  const optionsFor = (type: string): Option[] => knownActions(world, type).map((value) => ({ value, label: actionName(value) }));
  return {
    actions: new Map(types.map((type) => [type, optionsFor(type)])),
    revision: reading.revision,
    roles: [...world.roles.values()].map(({ id, name }) => ({ value: id, label: name, note: id })).sort(byLabel),
    choices: await conditionChoices(reading, types, conditions),
  };
}

import { conditionChoices, type ConditionChoices } from "@/lib/conditions/condition-choices";
import { typePlural } from "@/lib/engine/labels";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { editedWorld } from "@/lib/store/state";

/** What the forms of a screen's cells need. */
export interface Editing {
  revision: number;
  roles: Option[];
  choices: ConditionChoices;
}

const byLabel = (a: Option, b: Option): number => compareNaturally(a.label, b.label);

/** The types whose policy is made of conditions. */
export const typeOptions = (world: World, isOffered: (governedBy: string) => boolean): Option[] =>
  [...world.types.values()]
    .filter(({ governedBy }) => isOffered(governedBy))
    .map((type) => ({ value: type.id, label: typePlural(type), note: type.id }))
    .sort(byLabel);

export async function editingOf(reading: Reading, tables: readonly PrivilegeTable[]): Promise<Editing> {
  const world = editedWorld(reading.state);
  const edited = tables.flatMap(({ id }) => world.privilegeTables.get(id) ?? []);
  const conditions = edited.flatMap(({ rows }) => rows.flatMap(({ when }) => when ?? []));
  return {
    revision: reading.revision,
    roles: [...world.roles.values()].map(({ id, name }) => ({ value: id, label: name, note: id })).sort(byLabel),
    choices: await conditionChoices(reading, [...new Set(edited.map(({ type }) => type))], conditions),
  };
}

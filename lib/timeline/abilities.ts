import { uncapitalize } from "@/lib/engine/labels";
import type { CollectionName, RecordType, World } from "@/lib/engine/model";
import { createActionOf, policyKindOf } from "@/lib/engine/plan";
import { abilitiesOf, abilityKey, type Ability } from "@/lib/impact/abilities";
import { withPuts } from "@/lib/model/collections";
import type { Past } from "./replay";

/** What any of these worlds knows of doing with a type, reading first. */
export function abilitiesAmong(worlds: readonly World[], typeId: string): Ability[] {
  const known = worlds.flatMap((world) => {
    const type = world.types.get(typeId);
    if (!type) return [];
    const reads = (ability: Ability): number => Number(abilityKey(ability) === policyKindOf(type).readAction);
    return abilitiesOf([world], type).sort((a, b) => reads(b) - reads(a));
  });
  return [...new Map(known.map((ability) => [abilityKey(ability), ability])).values()];
}

/** For a question: "modify order PO-1", or "do “Make it reusable” with BIE B-1". */
export const doingInWords = ({ label }: Ability, about: string): string =>
  label.includes(" ") ? `do “${label}” with ${about}` : `${uncapitalize(label)} ${about}`;

/** Creating is no action on a record. */
export const onRecords = (type: RecordType, abilities: readonly Ability[]): Ability[] =>
  abilities.filter(({ action }) => !type.stored || action !== createActionOf(type));

const NAMING_ACTIONS: readonly CollectionName[] = ["types", "privilegeTables", "lifecycles", "accessRules"];

/** Worlds that between them know every type and action of a span, also one that came and went within it. */
export const worldsOf = ({ start, end, puts }: Past): World[] => [
  start.world,
  ...[...puts.values()].flatMap((some) => {
    const naming = some.filter(({ collection, entry }) => entry && NAMING_ACTIONS.includes(collection));
    return naming.length ? withPuts(end.world, naming) : [];
  }),
  end.world,
];

import { uncapitalize } from "@/lib/engine/labels";
import type { CollectionName, RecordType, World } from "@/lib/engine/model";
import { createActionOf, policyKindOf } from "@/lib/engine/plan";
import { abilitiesOf, type Ability } from "@/lib/impact/abilities";
import { withPuts } from "@/lib/model/collections";
import { actionWords } from "@/lib/presets/action-words";
import type { Past } from "./replay";

/** Names an ability in a URL: its action, then its attribute or signature, if it has one. */
export const abilityKey = ({ action, request = {} }: Pick<Ability, "action" | "request">): string =>
  [action, ...Object.values(request).flat()].join(":");

/** What any of these worlds knows of doing with a type, reading first. */
export function abilitiesAmong(worlds: readonly World[], typeId: string): Ability[] {
  const known = worlds.flatMap((world) => {
    const type = world.types.get(typeId);
    if (!type) return [];
    const abilities = abilitiesOf([world], type).map((ability) =>
      type.governedBy === "privileges" ? { ...ability, label: actionWords(typeId, ability.action).label } : ability,
    );
    const reads = (ability: Ability): number => Number(abilityKey(ability) === policyKindOf(type).readAction);
    return abilities.sort((a, b) => reads(b) - reads(a));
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

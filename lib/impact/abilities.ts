import { countInWords, nounOf, typePlural, uncapitalize } from "@/lib/engine/labels";
import { ATTRIBUTE, rulesOn, SIGNATURE } from "@/lib/engine/lifecycles/access-rules";
import { FORM, isObjectType, PROGRAM, SIGNING_ACTIONS } from "@/lib/engine/lifecycles/model";
import type { RecordType, Request, World } from "@/lib/engine/model";
import { actionsOf } from "@/lib/engine/plan";
import { actionLabel } from "@/lib/presets/action-words";

/** An action, or an action on one attribute or signature where policy tells those apart. */
export interface Ability {
  label: string;
  action: string;
  request?: Request;
}

/** Names an ability in a URL: its action, then its attribute or signature, if it has one. Labels need not be unique. */
export const abilityKey = ({ action, request = {} }: Pick<Ability, "action" | "request">): string =>
  [action, ...Object.values(request).flat()].join(":");

function abilitiesIn(world: World, type: RecordType): Ability[] {
  const plain = actionsOf(world, type).map((action) => ({ label: actionLabel(type, action), action }));
  if (!isObjectType(type)) return plain;
  const each = (actions: readonly string[], what: string, key: string, names: string[]): Ability[] =>
    names.flatMap((name) =>
      actions.map((action) => ({
        label: `${actionLabel(type, action)} the ${what} ${name}`,
        action,
        request: { [key]: [name] },
      })),
    );
  const attributes = rulesOn(world, "attribute").map(({ name }) => name);
  const signatures = [...world.lifecycles.values()].flatMap(({ states }) =>
    states.flatMap((state) => state.signatures.map(({ id }) => id)),
  );
  return [
    ...plain,
    ...each(["read", "modify"], "attribute", ATTRIBUTE, attributes),
    ...each(SIGNING_ACTIONS, "signature", SIGNATURE, signatures),
  ];
}

/** All that any of these worlds knows of doing with a type. */
export const abilitiesOf = (worlds: readonly World[], type: RecordType): Ability[] => [
  ...new Map(worlds.flatMap((world) => abilitiesIn(world, type)).map((ability) => [abilityKey(ability), ability])).values(),
];

/** What stands for the records of a type that stores none: each program or form with a rule, or else the type as a whole. */
export function namesOf(worlds: readonly World[], { id }: RecordType): string[] {
  if (id !== PROGRAM && id !== FORM) return [id];
  return [...new Set(worlds.flatMap((world) => rulesOn(world, id === PROGRAM ? "program" : "form").map(({ name }) => name)))];
}

/** "12 purchase orders". A type that stands for a whole, such as a part of the console, is just named. */
export function recordsInWords(type: RecordType, count: number): string {
  const [one, many] = [nounOf(type), uncapitalize(typePlural(type))];
  return type.stored || type.governedBy === "lifecycle" ? countInWords(count, one, many) : many;
}

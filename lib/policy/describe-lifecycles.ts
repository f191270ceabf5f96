import { cached, indexBy } from "@/lib/engine/cached";
import { capitalize, listInWords, personName } from "@/lib/engine/labels";
import { accessLabel, type Access } from "@/lib/engine/lifecycles/accesses";
import {
  SIGNING_ACTIONS,
  type AccessEntry,
  type AccessRule,
  type Lifecycle,
  type Mask,
  type Signature,
  type Who,
} from "@/lib/engine/lifecycles/model";
import { accessesInWords, labelOf, ruleName, whoInWords } from "@/lib/engine/lifecycles/words";
import type { World } from "@/lib/engine/model";
import type { Line } from "@/lib/versions/diff-lines";
import { expressionInWords } from "./expression-in-words";

const itemsOf = (accesses: Access[] | "all"): string[] | undefined =>
  accesses === "all" ? undefined : accesses.map(accessLabel);

const namesakesIn = cached((named: ReadonlyMap<string, { name: string }>) => indexBy(named.values(), ({ name }) => [name]));

/** With the id where another has the same name. Whoever applies a change must see that one was swapped for the other. */
function exactWho(world: World, who: Who): string {
  const words = whoInWords(world, who);
  if (typeof who === "string") return words;
  const id = (who.person ?? who.group ?? who.role)!;
  const named = who.person !== undefined ? world.people : who.group !== undefined ? world.groups : world.roles;
  const namesakes = namesakesIn(named).get(named.get(id)?.name ?? id) ?? [];
  return namesakes.length > 1 ? `${words} (${id})` : words;
}

/** "Group Engineers: Show and Read when the record's project is "Kestrel"" */
export function accessEntryInWords(world: World, { who, accesses, when = true, revoke }: AccessEntry): string {
  const subject = revoke ? `Revoked from ${exactWho(world, who)}` : capitalize(exactWho(world, who));
  const filter = when === true ? "" : when === false ? ", in no case" : ` when ${expressionInWords(world, when)}`;
  return `${subject}: ${accessesInWords(accesses)}${filter}`;
}

const entryLines = (world: World, label: string, place: string, entries: AccessEntry[]): Line[] =>
  entries.map((entry) => ({
    label,
    key: JSON.stringify([place, entry.who, entry.revoke]),
    text: accessEntryInWords(world, entry),
    items: itemsOf(entry.accesses),
  }));

function signatureInWords(world: World, signature: Signature): string {
  const lists = SIGNING_ACTIONS.map(
    (action) =>
      `${
        listInWords(
          signature[action].map((who) => exactWho(world, who)),
          "or",
          Infinity,
        ) || "nobody"
      } may ${action}`,
  );
  return `${nameOf(signature)}: ${lists.join("; ")}`;
}

/** Objects hold the id, so a change of id must show even under the same label. */
const nameOf = (named: { id: string; label?: string }): string => (named.label ? `${named.label} (${named.id})` : named.id);

export const lifecycleLines = (world: World, { label, enforceLocking, states }: Lifecycle): Line[] => [
  ...(label ? [{ label: "Label", text: label }] : []),
  { label: "States", text: states.map(nameOf).join(", then ") },
  { label: "Locking", text: enforceLocking ? "Enforced: only editing a file takes the lock" : "Not enforced" },
  ...states.flatMap((state) => [
    ...entryLines(world, `Entry in ${labelOf(state)}`, state.id, state.entries),
    ...state.signatures.map((signature) => ({
      label: `Signature in ${labelOf(state)}`,
      key: JSON.stringify([state.id, signature.id]),
      text: signatureInWords(world, signature),
    })),
  ]),
];

export const maskLines = (world: World, { person, accesses }: Mask): Line[] => [
  { label: "Person", text: personName(world, person) },
  { label: "At most", text: accessesInWords(accesses), items: itemsOf(accesses) },
];

export const accessRuleLines = (world: World, rule: AccessRule): Line[] => [
  { label: "Governs", text: capitalize(ruleName(rule)) },
  ...entryLines(world, "Entry", "", rule.entries),
];

import type { Asker } from "@/lib/engine/asker";
import { explain } from "@/lib/engine/decide";
import { personName, rolesInWords } from "@/lib/engine/labels";
import { labelOf, whoInWords } from "@/lib/engine/lifecycles/words";
import type { Person, PrivilegeRow, RecordType, Situation, World } from "@/lib/engine/model";
import { actionsOnRecord } from "@/lib/engine/plan";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import { conditionInWords, conditionToReader, rowsOn, unmetParts } from "./row-conditions";
import { trailsOf, type Trail } from "./trails";

export interface Why {
  text: string;
  /** The same to the person themselves, where that reads differently. */
  own?: string;
  /** Where the policy says so, for those who may read policy. */
  source?: string;
}

/** The engine's answer about one action, with its reasons in the words of roles and scopes. */
export interface Finding {
  action: string;
  allowed: boolean;
  why: Why[];
  trails: Trail[];
}

const FIRST = ["show", "read", "update", "modify", "delete"];

/** The actions on a record of this type, the everyday ones first. */
export function actionsOnRecords(world: World, type: RecordType): string[] {
  const actions = actionsOnRecord(world, type);
  return [...new Set([...FIRST.filter((action) => actions.includes(action)), ...actions])];
}

function heldInWords({ world, person }: Asker, { roles, alsoRoles = [] }: PrivilegeRow): string {
  const held = [...(roles ?? []).filter((role) => person.roles.includes(role)), ...alsoRoles];
  return held.length ? rolesInWords(world, held, "and") : "everyone";
}

function whyOf(asker: Asker, reason: Reason): Why {
  const { world } = asker;
  const { origin, effect, entity } = reason;
  // These leave the access out, so that one entry or grant is told once for all that it gives.
  if (origin.kind === "entry" && effect === "allows") {
    const { lifecycle, state, entry } = origin;
    const source = `Lifecycle ${labelOf(lifecycle)}, entry ${entry + 1}`;
    return { text: `Allowed to ${whoInWords(world, state.entries[entry]!.who)} in the state ${labelOf(state)}`, source };
  }
  if (origin.kind === "grant" && effect === "allows") return { text: `Granted by ${personName(world, origin.grantor)}` };
  if (origin.kind !== "row") return { text: `${effect === "unmet" ? "Not met: " : ""}${reasonInWords(world, reason)}` };
  const row = origin.table.rows[origin.row]!;
  const { when = true } = row;
  const parts = effect === "unmet" ? unmetParts(asker, entity, when) : [when];
  const condition =
    when === true ? "" : `${effect === "unmet" ? " only where" : ", as"} ${conditionInWords(world, entity.type, { all: parts })}`;
  const verb = effect === "forbids" ? "Forbidden to" : "Allowed to";
  const held = heldInWords(asker, row);
  const opening = { allows: held === "everyone" ? "For everyone" : `As ${held}`, forbids: "Refused", unmet: "Only if" }[effect];
  return {
    text: `${verb} ${held}${condition}`,
    own: when === true ? undefined : `${opening}: ${conditionToReader(world, entity.type, { all: parts })}`,
    source: `Table ${origin.table.id}, row ${origin.row + 1}`,
  };
}

/** Where no row applies to a person at all: the role that theirs does nothing without, or the roles that have the action. */
function missingRoles({ world, person }: Asker, type: RecordType, action: string): Why[] {
  const rows = rowsOn(world, type.id).filter(({ actions, effect }) => actions.includes(action) && effect !== "deny");
  const halfHeld = rows.filter(({ roles }) => roles?.some((role) => person.roles.includes(role)) ?? true);
  if (halfHeld.length > 0) {
    return halfHeld.map(({ alsoRoles = [] }) => {
      const lacking = alsoRoles.filter((role) => !person.roles.includes(role));
      return { text: `Also needs the role ${rolesInWords(world, lacking, "and")}` };
    });
  }
  const roles = rows.flatMap((row) => row.roles ?? []);
  return [{ text: roles.length ? `Needs the role ${rolesInWords(world, roles, "or")}` : "Nothing allows it" }];
}

export const distinctBy = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** Works for any kind of policy. Only the wording knows which it is. */
export function findingOn(situation: Situation, person: Person, type: RecordType, id: string, action: string): Finding {
  const asker = { ...situation, person };
  const { allowed, reasons } = explain(situation, { person: person.id, action, type: type.id, id });
  const deciding = reasons.filter(({ effect }) => (effect === "allows") === allowed);
  const told = deciding.filter(({ origin }) => !allowed || origin.kind !== "access");
  const why = deciding.length || allowed ? told.map((reason) => whyOf(asker, reason)) : missingRoles(asker, type, action);
  return {
    action,
    allowed,
    why: distinctBy(why, ({ text, source }) => `${text} ${source}`),
    trails: deciding.flatMap((reason) => trailsOf(asker, reason)).filter(({ linked }) => linked === allowed),
  };
}

import { LEVELS, type Expression, type PrivilegeTable, type Test, type Version } from "@/lib/engine/model";
import { byCodePoint, follow, isNumeric, own, writtenOf, find } from "../reference/conditions";
import type { Authorization, Facts, Permission, Rule } from "../reference/written";
import { AWKWARD, NUMBERS, type Dice } from "./dice";
import { period, type Pool } from "./facts";

/** What the records of a type really have at these paths, so that rules match some of them. */
const occurring = (facts: Facts, type: string, paths: string[]): string[] =>
  writtenOf(facts, type).flatMap(({ id }) => paths.flatMap((path) => follow(facts, find(facts, type, id)!, path)));

function range(dice: Dice, values: string[], numeric = false): { from?: string; to?: string } {
  const end = (): string => dice.pick(numeric ? NUMBERS : values.length && dice.chance(60) ? values : ["", ...AWKWARD]);
  const [from, to] = [end(), end()].sort(numeric ? (one, other) => Number(one) - Number(other) : byCodePoint);
  return dice.pick([{ from, to }, { from, to }, { from }, { to }]);
}

/** Short lists and long ones take different ways in SQL. */
const list = (dice: Dice, values: string[]): string[] => [
  ...dice.some(values, 1, 2),
  ...dice.some(AWKWARD, dice.chance(15) ? 14 : 0, dice.chance(15) ? 14 : 1),
  ...(dice.chance(20) ? [""] : []),
];

function rule({ dice, types }: Pool, facts: Facts, processId: string): Rule {
  const process = facts.processes.find(({ id }) => id === processId)!;
  const base = { level: dice.chance(12) ? "none" : dice.pick(LEVELS.slice(1)), active: dice.maybe(8, () => false) } as const;
  const inUse = types.filter((type) => writtenOf(facts, type.id).length > 0);
  const type = dice.pick(inUse.filter((type) => type.process === processId || process.documents.includes(type.id)));
  const names = Object.keys(type.attributes!).filter((name) => type.id === "budget" || process.attributes.includes(name));
  const attribute = names.includes("buyer") && dice.chance(35) ? "buyer" : dice.pick(names);
  const paths = type.attributes![attribute]!;
  if (dice.chance(base.level === "none" ? 3 : 12)) return base;
  if (own(process.own, attribute) && dice.chance(45)) return { ...base, attribute, own: true };
  const values = occurring(facts, type.id, paths);
  if (dice.chance(55)) return { ...base, attribute, values: list(dice, values) };
  return { ...base, attribute, ...range(dice, values, isNumeric(facts, type.id, paths[0]!)) };
}

const version = (dice: Dice, number: number): Partial<Version> => ({
  version: number === 1 ? undefined : number,
  status: dice.maybe(number === 1 ? 4 : 25, () => "draft" as const),
  expired: dice.maybe(number === 1 ? 3 : 15, () => true),
  ...period(dice, number === 1 ? 10 : 45),
});

export function permission(pool: Pool, facts: Facts, id: string, process: string, number: number): Permission {
  const { dice, ids } = pool;
  const [from, to] = dice.some(ids("company"), 2, 2).sort(byCodePoint);
  const selections = [dice.some(ids("company"), 0, 3), { set: dice.pick(ids("companySet")) }, { from, to }, { from }, { to }];
  const rules = dice.times(1, 4, () => rule(pool, facts, process));
  // Without the document whose amount is a number, its range would be read as text.
  const mayNarrow = rules.every(({ attribute }) => attribute !== "amount");
  return {
    id,
    kind: dice.pick(["role", "policy", "assigned-rule"]),
    ...version(dice, number),
    process,
    documents: dice.maybe(mayNarrow ? 15 : 0, () =>
      dice.some(facts.processes.find((each) => each.id === process)!.documents, 0, 3),
    ),
    companies: dice.maybe(40, () => dice.pick(selections)),
    rules,
  };
}

export const authorization = (dice: Dice, holder: object, permissions: string[], number: number): Authorization => ({
  ...holder,
  ...version(dice, number),
  permissions: dice.some(permissions, 3, 8).map((id) => (dice.chance(25) ? { id, ...period(dice, 70) } : id)),
});

function path(pool: Pool, typeId: string, hops = 3): string {
  const { dice, types, ids } = pool;
  const { fields, freeFields } = types.find(({ id }) => id === typeId)!;
  const references = Object.keys(fields).filter((field) => fields[field]!.refers && ids(fields[field]!.refers!).length > 0);
  if (hops === 0 || references.length === 0 || dice.chance(50)) {
    const plain = Object.keys(fields).filter((field) => !["screens", "shops", "tenants", "email", "phone"].includes(field));
    return dice.pick([...plain, ...plain, "id", "code", "name", ...(freeFields ? ["grade", "grade", "valueOf"] : [])]);
  }
  const field = dice.pick(references);
  const step = fields[field]!.refers === typeId && dice.chance(70) ? `${field}*` : field;
  return step !== field && dice.chance(20) ? step : `${step}.${path(pool, fields[field]!.refers!, hops - 1)}`;
}

export const REQUESTS = ["context.channel", "action.reason", "subject.constructor"];

function test(pool: Pool, facts: Facts, type: string | undefined): Test {
  const { dice, texts } = pool;
  const reads = type && dice.chance(80) ? "field" : dice.pick(["person", "person", "setting", "request"]);
  if (reads === "setting")
    return { setting: dice.pick(["multiTenant", "definitionCompany"]), in: [dice.pick(["true", "false", ""])] };
  const start = reads === "field" ? type! : "user";
  const text = reads === "request" ? dice.pick(REQUESTS) : path(pool, start);
  const values = reads === "request" ? texts : occurring(facts, start, [text]);
  const ofPerson = dice.times(6, 6, () => path(pool, "user", 1));
  const meeting = ofPerson.find((each) => occurring(facts, "user", [each]).some((value) => values.includes(value)));
  const ways = [
    { in: list(dice, values) },
    { in: { person: meeting ?? "id" } },
    range(dice, values, reads !== "request" && isNumeric(facts, start, text)),
  ];
  return { [reads]: text, ...(dice.chance(12) ? { blank: dice.chance(50) } : dice.pick(ways)) };
}

/** Without a type, it tests no field. */
export function condition(pool: Pool, facts: Facts, type: string | undefined, scopes: string[], depth = 3): Expression {
  const { dice } = pool;
  const part = (): Expression => condition(pool, facts, type, scopes, depth - 1);
  const form = depth > 0 && dice.chance(45) ? dice.pick(["all", "any", "not"]) : undefined;
  if (form === "not") return { not: part() };
  if (form) return form === "all" ? { all: dice.times(0, 2, part) } : { any: dice.times(0, 3, part) };
  if (scopes.length > 0 && dice.chance(15)) return dice.pick(scopes);
  return dice.chance(4) ? dice.chance(50) : test(pool, facts, type);
}

const ACTIONS = ["read", "use", "create", "update", "close", "constructor", "__proto__"];
const DIRECTORY_ACTIONS = ["classify", "administer", "change-status", "grant", "assign"];

export function privilegeTable(pool: Pool, facts: Facts, id: string, type: string): PrivilegeTable {
  const { dice, ids } = pool;
  const actions = ["folder", "ticket"].includes(type) ? ACTIONS : [...ACTIONS, ...DIRECTORY_ACTIONS];
  const rows = dice.times(2, 4, () => {
    const effect = dice.maybe(20, () => "deny" as const);
    return {
      effect,
      roles: dice.maybe(45, () => dice.some(ids("role"), dice.chance(8) ? 0 : 1, 3)),
      alsoRoles: dice.maybe(20, () => dice.some(ids("role"), 0, 2)),
      actions: effect ? dice.some(actions, 1, 3) : dice.some(actions, 4, actions.length),
      when: dice.maybe(92, () => condition(pool, facts, type, ["self", "anyone", `of ${type}`])),
    };
  });
  return { id, type, rows };
}

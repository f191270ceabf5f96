import { SHIPPED } from "@/lib/presets/shipped";
import { own, writtenOf } from "../reference/conditions";
import type { Ledger } from "../reference/ledger";
import type { Bundle, Facts } from "../reference/written";
import { AWKWARD, type Dice } from "./dice";
import { BY_TABLES, CUSTOM_TYPES, DAYS, directory, PROCESSES, record, RECORD_TYPES, settings, type Pool } from "./facts";
import { firstLifecycles, nextLifecycles } from "./lifecycles";
import { authorization, condition, permission, privilegeTable } from "./policy";

const SIZES = { user: 6, group: 3, organization: 2, role: 4, company: 3, companySet: 2, systemAdministration: 2 };

/** Among the many roles of the built-in areas, a row and a person would rarely draw the same. */
const isOfAnArea = (role: string): boolean => (SHIPPED.roles.get(role)?.area ?? "core") !== "core";

/** Draws on what the ledger holds at the time. */
export function poolOf(dice: Dice, ledger: Ledger): Pool {
  const entries = (facts: Facts, type: string): { id: string }[] =>
    own({ company: facts.companies, companySet: facts.companySets, systemAdministration: facts.systemAdministration }, type) ??
    writtenOf(facts, type);
  return {
    dice,
    types: [...ledger.facts.types, ...CUSTOM_TYPES],
    texts: dice.some(AWKWARD, 5, 5),
    ids: (type) => entries(ledger.facts, type).flatMap(({ id }) => (type === "role" && isOfAnArea(id) ? [] : id)),
  };
}

export function firstFacts(pool: Pool): Bundle {
  const sizes = [...Object.entries(SIZES), ...RECORD_TYPES.map((type) => [type, 5] as const)];
  const planned = new Map(sizes.map(([type, size]) => [type, pool.dice.some(AWKWARD, size, size)]));
  const ahead = { ...pool, ids: (type: string) => planned.get(type) ?? [] };
  return {
    types: CUSTOM_TYPES,
    settings: settings(pool.dice),
    ...directory(ahead, ahead.ids),
    records: RECORD_TYPES.flatMap((type) => ahead.ids(type).map((id) => record(ahead, type, id))),
  };
}

const holdersIn = ({ ids }: Pool): { person?: string; group?: string }[] => [
  ...ids("user")
    .slice(0, 4)
    .map((person) => ({ person })),
  ...ids("group").map((group) => ({ group })),
];

const scopeOf = (pool: Pool, facts: Facts, type: string) => ({
  id: `of ${type}`,
  when: condition(pool, facts, type, ["anyone"]),
});

export function firstPolicy(pool: Pool, facts: Facts): Bundle {
  const ids = pool.dice.some(AWKWARD, 14, 14);
  return {
    ...firstLifecycles(pool, facts),
    permissions: ids.map((id, index) => permission(pool, facts, id, PROCESSES[index % PROCESSES.length]!, 1)),
    authorizations: holdersIn(pool).map((holder) => authorization(pool.dice, holder, ids, 1)),
    scopes: [
      { id: "anyone", when: condition(pool, facts, undefined, []) },
      ...BY_TABLES.map((type) => scopeOf(pool, facts, type)),
    ],
    privilegeTables: [...BY_TABLES, "folder", "ticket"].map((type, index) => privilegeTable(pool, facts, `table ${index}`, type)),
  };
}

/** The next import. Now and then it is one that must be refused, such as the removal of a record that is referred to. */
export function nextBundle(pool: Pool, { facts, pending }: Ledger): Bundle {
  const { dice, ids } = pool;
  const fewOf = (type: string): string[] => dice.some([...ids(type), dice.pick(AWKWARD)], 0, type === "user" ? 3 : 1);
  const nextVersion = (): number => 2 + Math.max(0, ...[facts, pending].flatMap(versionsIn));
  const amended = <Entry extends { from?: string; status?: string }>(entry: Entry): Entry => {
    const to = dice.pick(DAYS.filter((day) => day >= (entry.from ?? "")));
    return entry.status === "draft"
      ? { ...entry, status: "active" }
      : dice.pick([
          { ...entry, expired: true },
          { ...entry, to },
        ]);
  };
  const removal = (type: string): Bundle => ({ remove: dice.some(ids(type).slice(3), 1, 1).map((id) => ({ type, id })) });
  const makers: (() => Bundle)[] = [
    () => ({ settings: Object.fromEntries(dice.some(Object.entries(settings(dice)), 2, 4)) }),
    () => directory(pool, fewOf),
    () => ({ records: RECORD_TYPES.flatMap((type) => fewOf(type).map((id) => record(pool, type, id))) }),
    () => removal(dice.pick(["ticket", "budget", "erp.purchase-order", "erp.requisition-line", "erp.invoice", "folder"])),
    () => dismissal(pool, facts),
    () => nextLifecycles(pool, facts),
    () => nextLifecycles(pool, facts),
    () => ({
      permissions: dice
        .some(facts.permissions, 1, 4)
        .flatMap(({ id, process }, index) => permission(pool, facts, id, process, nextVersion() + index)),
    }),
    () => ({
      authorizations: dice.some(holdersIn(pool), 1, 3).map((holder) =>
        authorization(
          dice,
          holder,
          facts.permissions.map(({ id }) => id),
          nextVersion(),
        ),
      ),
    }),
    () => ({
      permissions: dice.some(facts.permissions.slice(-6), 1, 2).map(amended),
      authorizations: [amended(dice.pick(facts.authorizations))],
    }),
    () => {
      const { id, type } = dice.pick(facts.privilegeTables.filter((table) => !SHIPPED.privilegeTables.has(table.id)));
      return { privilegeTables: [privilegeTable(pool, facts, id, type)], scopes: [scopeOf(pool, facts, dice.pick(BY_TABLES))] };
    },
  ];
  return dice.pick(makers)();
}

const versionsIn = (facts: Facts): number[] => [...facts.permissions, ...facts.authorizations].map(({ version = 1 }) => version);

/** Deletes a person whom no policy names, and takes them out of the records that do. */
function dismissal({ dice, ids, types }: Pool, facts: Facts): Bundle {
  const named = [...facts.authorizations, ...facts.systemAdministration].map(({ person }) => person);
  const [id] = dice.some(
    ids("user").filter((each) => !named.includes(each)),
    1,
    1,
  );
  const without = (type: string, field: string, values: unknown): unknown =>
    own(types.find((each) => each.id === type)!.fields, field)?.refers === "user"
      ? (values as string[]).filter((value) => value !== id)
      : values;
  return {
    remove: id === undefined ? [] : [{ type: "user", id }],
    groups: facts.groups
      .filter(({ manager }) => manager === id)
      .map((group) => ({ ...group, manager: undefined, members: group.members.filter((member) => member !== id) })),
    records: facts.records.map(({ fields = {}, ...rest }) => ({
      ...rest,
      fields: Object.fromEntries(
        Object.entries(fields).map(([field, values]) => [field, without(rest.type, field, values) as string[]]),
      ),
    })),
  };
}

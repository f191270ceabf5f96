import type { Ledger } from "../reference/ledger";
import type { Bundle, Person, WrittenRecord } from "../reference/written";
import { AWKWARD, type Dice } from "./dice";
import { period, record, type Pool } from "./facts";
import { poolOf } from "./history";

/** Random facts for the shipped shop and tenancy tables. */

const isOfArea = (id: string): boolean => /^(shop|tenancy)\./.test(id);

const SIZES: Record<string, number> = { "shop.category": 8, "shop.product": 6, user: 7 };

/** Where paths and modes decide. They are asked about more often. */
const TELLING = [
  ...["category", "product", "product-association", "price", "content", "inventory", "carrier-sla", "customer", "order"].map(
    (name) => `shop.${name}`,
  ),
  ...["tenancy.bie", "tenancy.bie", "tenancy.business-context", "user"],
];

export function areaPool(dice: Dice, ledger: Ledger): Pool {
  const pool = poolOf(dice, ledger);
  const roles = ledger.facts.roles.map(({ id }) => id);
  return {
    ...pool,
    ids: (type) => (type === "role" ? roles : pool.ids(type)),
    asked: [...pool.types.map(({ id }) => id).filter(isOfArea), "role", ...TELLING, ...TELLING, ...TELLING],
  };
}

function manager({ dice, ids }: Pool, id: string): Person {
  const roles = ids("role");
  const lesser = roles.filter((role) => role.startsWith("ROLE_SM") && role !== "ROLE_SMADMIN");
  const tenancy = roles.filter((role) => role.startsWith("tenancy-"));
  return {
    id,
    employee: dice.chance(10),
    disabled: dice.chance(4),
    ...period(dice, 4),
    roles: [...dice.some(lesser, 3, 9), ...dice.some(tenancy, 0, 2), ...(dice.chance(12) ? ["ROLE_SMADMIN"] : [])],
    shops: dice.some(ids("shop.shop"), dice.chance(90) ? 1 : 0, 2),
    tenants: dice.some(ids("tenancy.tenant"), 0, 2),
  };
}

/** A parent comes earlier among the ids, so that there is no cycle. Few categories have shops, so that most inherit them. */
function placed(pool: Pool, type: string, id: string, order: readonly string[]): WrittenRecord {
  const { dice } = pool;
  const written = record(pool, type, id);
  const fields = { ...written.fields };
  if ("parent" in fields) fields.parent = dice.some(order.slice(0, order.indexOf(id)), dice.chance(85) ? 1 : 0, 1);
  if (type === "shop.category") fields.shops = dice.some(pool.ids("shop.shop"), 1, 1).filter(() => dice.chance(45));
  return { ...written, fields };
}

/** The first import of a world, and a maker of later ones: moved categories, new assignments, the other mode. */
export function areaHistory(pool: Pool): { first: Bundle; next(): Bundle } {
  const { dice } = pool;
  const types = pool.types.filter(({ id, stored }) => stored && isOfArea(id)).map(({ id }) => id);
  const planned = new Map([...types, "user"].map((type) => [type, dice.some(AWKWARD, SIZES[type] ?? 4, SIZES[type] ?? 4)]));
  const ahead = { ...pool, ids: (type: string) => planned.get(type) ?? pool.ids(type) };
  const written = (choose: (ids: string[]) => string[]): Bundle => ({
    settings: { multiTenant: dice.chance(60) },
    people: choose(ahead.ids("user")).map((id) => manager(ahead, id)),
    records: types.flatMap((type) => choose(ahead.ids(type)).map((id) => placed(ahead, type, id, ahead.ids(type)))),
  });
  return { first: written((ids) => ids), next: () => written((ids) => dice.some(ids, 1, ids.length >> 1)) };
}

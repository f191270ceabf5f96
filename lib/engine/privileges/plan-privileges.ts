import type { Asker } from "../asker";
import { cached, indexBy } from "../cached";
import { all, any, because, not, type Condition } from "../condition";
import { resolveExpression } from "../expression";
import type { Person, PrivilegeRow, RecordType, World } from "../model";
import type { PolicyKind } from "../policy-kind";

const tablesByType = cached((tables: World["privilegeTables"]) => indexBy(tables.values(), (table) => [table.type]));

export const appliesTo = (row: PrivilegeRow, { roles }: Person): boolean =>
  (row.roles?.some((role) => roles.includes(role)) ?? true) && (row.alsoRoles?.every((role) => roles.includes(role)) ?? true);

function plan(asker: Asker, action: string, type: RecordType): Condition {
  const allowing: Condition[] = [];
  const denying: Condition[] = [];
  for (const table of tablesByType(asker.world.privilegeTables).get(type.id) ?? []) {
    table.rows.forEach((row, index) => {
      if (!row.actions.includes(action) || !appliesTo(row, asker.person)) return;
      const when = because({ kind: "row", table, row: index }, resolveExpression(row.when ?? true, type.id, asker));
      (row.effect === "deny" ? denying : allowing).push(when);
    });
  }
  return all([not(any(denying)), any(allowing)]);
}

/** Privilege tables: roles by actions, each cell under a condition. A deny row wins. */
export const privileges: PolicyKind = {
  readAction: "read",
  writeAction: "update",
  plan,
  actionsOf: (world, type) => [
    ...new Set(
      (tablesByType(world.privilegeTables).get(type.id) ?? []).flatMap(({ rows }) => rows.flatMap((row) => row.actions)),
    ),
  ],
};

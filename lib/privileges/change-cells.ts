import { z } from "zod";
import { faultInExpression } from "@/lib/bundle/check-expression";
import { conditionInput } from "@/lib/conditions/condition-input";
import { startedFrom } from "@/lib/editing/refuse-stale";
import type { World } from "@/lib/engine/model";
import { command } from "@/lib/guard/use-case";
import { code, optional, orElse, setOf } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { clausesIn, type Clause } from "./cells";
import { knownActions } from "./editing-choices";
import { setCell } from "./set-cell";
import { editedTable, refuseStaleCells, writeRows } from "./write-table";

const MOST = 50;

const clauses = z.array(z.object({ effect: z.enum(["allow", "deny"]), alsoRoles: setOf(code), when: conditionInput })).max(MOST);

const actions = z.array(code).min(1, "Choose at least one action.").max(MOST);

const unknownRoles = (world: World, roles: readonly string[], ...path: (string | number)[]): Problem[] =>
  roles.filter((id) => !world.roles.has(id)).map((id) => ({ path, message: `There is no role "${id}".` }));

/** A picker's label, typed as a new action, would allow or refuse nothing. */
function mistypedActions(world: World, type: string, given: readonly string[]): Problem[] {
  const known = knownActions(world, type);
  return given.flatMap((action) => {
    const meant = !known.includes(action) && known.find((other) => other === action.toLowerCase().replaceAll(" ", "-"));
    return meant
      ? [{ path: ["actions"], message: `"${action}" is not the action ${meant}. Choose that one from the list.` }]
      : [];
  });
}

/** Checked here, where each still has the place that it has in the form. */
const checkClauses = (world: World, type: string, given: readonly Clause[]): Problem[] =>
  given.flatMap(({ alsoRoles, when }, index) => {
    const message = faultInExpression(world, type, when);
    const faults = message ? [{ path: ["clauses", index, "when"], message }] : [];
    return [...unknownRoles(world, alsoRoles, "clauses", index, "alsoRoles"), ...faults];
  });

/** Makes one role's cells, or everyone's, say exactly this. Edits of other cells in the meantime are kept. */
export const saveCells = command({
  action: "privilege-table.edit",
  input: z.object({ table: code, role: optional(code), actions, clauses, startedFrom }),
  needs: ["update", "console.policy"],
  async run({ role, actions, clauses, startedFrom: revision, ...input }, change) {
    const [world, table] = [editedWorld(change.state), editedTable(change, input.table)];
    const cells = actions.map((action) => ({ role, action }));
    await refuseStaleCells(change, revision, table, cells);
    refuseProblems([
      ...unknownRoles(world, role === undefined ? [] : [role], "role"),
      ...checkClauses(world, table.type, clauses),
    ]);
    const summary = await writeRows(
      change,
      table,
      cells.reduce((rows, cell) => setCell(rows, cell, clauses), table.rows),
    );
    return { result: { changed: summary !== null }, summary };
  },
});

/** Adds to what the cells of some roles say, which is also how a role or an action comes into a table. It overwrites nothing. */
export const addPrivilege = command({
  action: "privilege-table.edit",
  input: z.object({
    table: code,
    everyone: orElse(z.boolean(), false),
    roles: z.array(code).max(MOST),
    actions,
    clauses: clauses.min(1),
  }),
  needs: ["update", "console.policy"],
  async run({ everyone, roles, actions, clauses, ...input }, change) {
    const [world, table] = [editedWorld(change.state), editedTable(change, input.table)];
    const who = everyone ? [undefined] : roles;
    refuseProblems([
      ...(who.length
        ? unknownRoles(world, everyone ? [] : roles, "roles")
        : [{ path: ["roles"], message: "Choose at least one role." }]),
      ...mistypedActions(world, table.type, actions),
      ...checkClauses(world, table.type, clauses),
    ]);
    const cells = who.flatMap((role) => actions.map((action) => ({ role, action })));
    const rows = cells.reduce((all, cell) => setCell(all, cell, [...clausesIn(all, cell), ...clauses]), table.rows);
    const summary = await writeRows(change, table, rows);
    return { result: { changed: summary !== null }, summary };
  },
});

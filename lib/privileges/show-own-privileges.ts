import { z } from "zod";
import { endOfTest, idsHeldBy, isTest, partsOf } from "@/lib/conditions/parts";
import { typePlural } from "@/lib/engine/labels";
import type { Expression, Person, RecordType, Situation, World } from "@/lib/engine/model";
import { planByPolicy } from "@/lib/engine/plan";
import { appliesTo } from "@/lib/engine/privileges/plan-privileges";
import { simplify } from "@/lib/engine/simplify";
import { query } from "@/lib/guard/use-case";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Row } from "@/lib/listing/listing";
import { Refusal } from "@/lib/refusal";
import { toReader } from "@/lib/rights/to-reader";
import { decideEach } from "@/lib/store/decide";
import { indexBy } from "@/lib/engine/cached";
import { actionsInWords, cellInWords, NO, roleLabel, YES } from "./cell-words";
import { actionsIn, clauseOf, distinct, STANDARD_ACTIONS } from "./cells";
import { settleClauses } from "./settle-settings";

/** Reads as itself, in the way of a scope that has no label. */
const UNTOLD = "Certain ones";

/** A test's values may name another organization or its records, so only roles are told. */
function withoutValues(world: World, type: string, when: Expression): Expression {
  if (typeof when !== "object") return when;
  if (!isTest(when)) {
    const parts = partsOf(when).map((part) => withoutValues(world, type, part));
    return "not" in when ? { not: parts[0]! } : "all" in when ? { all: parts } : { any: parts };
  }
  const end = endOfTest(world.types, type, when);
  const hasValues = when.blank === undefined && (when.in === undefined || Array.isArray(when.in));
  return hasValues && !(end && (end.type.id === "role" || idsHeldBy(end) === "role")) ? UNTOLD : when;
}

function rowOf(situation: Situation, person: Person, recordType: RecordType): Row[] {
  const type = recordType.id;
  const { world } = situation;
  const rows = [...world.privilegeTables.values()]
    .flatMap((table) => (table.type === type ? table.rows : []))
    .filter((row) => appliesTo(row, person));

  function inWords(action: string): string {
    const reach = simplify(planByPolicy(situation, { person: person.id, action, type }));
    if (typeof reach === "boolean") return reach ? YES : NO;
    const clauses = rows.filter(({ actions }) => actions.includes(action)).map((row) => clauseOf({ ...row, alsoRoles: [] }));
    const told = settleClauses(world, clauses).map((clause) => ({ ...clause, when: withoutValues(world, type, clause.when) }));
    return toReader(cellInWords({ world, type }, distinct(told)));
  }
  const standard = STANDARD_ACTIONS.map((action) => [action, inWords(action)]);
  const byWords = indexBy(
    actionsIn(rows).filter((action) => !STANDARD_ACTIONS.includes(action)),
    (action) => [inWords(action)],
  );
  byWords.delete(NO);
  if (byWords.size === 0 && standard.every(([, words]) => words === NO)) return [];
  const other = [...byWords].map(([words, actions]) => ({
    text: actionsInWords(actions),
    note: words === YES ? undefined : words,
  }));
  return [{ id: type, cells: { name: typePlural(recordType), ...Object.fromEntries(standard), other } }];
}

/** The person's own row of every applied table, and nothing of anyone else's. */
export const showOwnPrivileges = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const { world, actor } = reading;
    const person = actor.kind === "person" ? world.people.get(actor.id) : undefined;
    if (!person) throw new Refusal("forbidden", "Only a person has privileges.");
    const types = [...world.types.values()]
      .filter(({ governedBy }) => governedBy === "privileges")
      .sort((a, b) => compareNaturally(typePlural(a), typePlural(b)));
    const rows = await decideEach(reading, types, (situation, type) => rowOf(situation, person, type));
    return { roles: person.roles.map((role) => roleLabel({ world }, role)), employee: person.employee, rows: rows.flat() };
  },
});

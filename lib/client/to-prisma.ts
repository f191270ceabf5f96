import type { Filter } from "./combine.js";
import { filterOf } from "./filter.js";
import { columnOf, fieldIn, refuse, type ColumnType, type Field, type Mapping } from "./mapping.js";
import { isFreeText, type Match } from "./match.js";
import type { Plan } from "./plan.js";

export type PrismaWhere = Record<string, unknown>;

/** Prisma drops empty parts, so constants are worked out here and never written as `{}` or `OR: []`. */
type Part = PrismaWhere | boolean;

/** Past 32,766 Prisma splits a query or fails. The rest is left to your own conditions. */
const MOST_PARAMETERS = 32_000;

const READERS: Record<ColumnType, (text: string) => unknown> = {
  text: String,
  uuid: String,
  integer: Number,
  number: Number,
  bigint: BigInt,
  boolean: (text) => text === "true",
  date: (text) => new Date(text),
};

function join(op: "AND" | "OR", parts: readonly Part[]): Part {
  const open = parts.filter((part) => typeof part !== "boolean");
  if (parts.includes(op === "OR")) return op === "OR";
  return open.length > 1 ? { [op]: open } : (open[0] ?? op === "AND");
}

/** Whether some, or none, of the rows of a list relation pass. */
const onList = (relation: string, where: Part, wanted: boolean): Part =>
  where === false ? !wanted : { [relation]: { [wanted ? "some" : "none"]: where === true ? {} : where } };

/**
 * A plan as a Prisma `where` over your own models. Throws `UntranslatablePlan` unless it selects exactly what the plan does.
 * In SQL the opposite of a comparison with null is not true either, so `wanted: false` goes down to each comparison.
 */
export function toPrisma(plan: Plan, mapping: Mapping): PrismaWhere {
  let parameters = 0;

  function inArray(field: Field, match: Match, read: (text: string) => unknown): PrismaWhere {
    const column = columnOf(field);
    if (match.op === "range") refuse(`Prisma cannot test a range on the list ${field.label}. Use toSql, or a relation.`);
    if (match.op === "in") return { [column]: { hasSome: match.values.map(read) } };
    return { [column]: { isEmpty: false }, ...(isFreeText(field) && { NOT: { [column]: { equals: [""] } } }) };
  }

  /** What a value that is not null must pass. */
  function comparison(field: Field, match: Match): Part {
    const [column, reader] = [columnOf(field), READERS[field.type ?? "text"]];
    const read = (text: string): unknown => (parameters++, reader(text));
    parameters++;
    if (field.many && !field.through) return inArray(field, match, read);
    const isPresent = !isFreeText(field) || { [column]: { not: "" } };
    if (match.op === "present") return isPresent;
    if (match.op === "in" && field.type === "boolean") return match.values.length > 1 || { [column]: read(match.values[0]!) };
    if (match.op === "in") return { [column]: { in: match.values.map(read) } };
    if (isFreeText(field) && field.collation !== "C")
      refuse(`Prisma would order ${field.label} by its collation, not by code point. Use toSql, or a column with collation "C".`);
    const { from, to } = match;
    const within = { [column]: { ...(from !== undefined && { gte: read(from) }), ...(to !== undefined && { lte: read(to) }) } };
    return join("AND", [from !== undefined || isPresent, within]);
  }

  function onColumn(field: Field, match: Match, wanted: boolean): Part {
    const [column, passes] = [columnOf(field), comparison(field, match)];
    const isArray = field.many && !field.through;
    const isNull = isArray ? { [column]: { equals: null } } : !field.required && { [column]: null };
    if (wanted) return passes === true ? !isNull || { [column]: { not: null } } : passes;
    return join("OR", [isNull, passes !== true && { NOT: passes }]);
  }

  function onRelation(field: Field, of: Filter, wanted: boolean): Part {
    const relation = field.relation ?? refuse(`The plan follows ${field.label}, so the mapping must name its relation.`);
    if (field.many && !field.through) return onList(relation, write(of, true), wanted);
    const where = write(of, wanted);
    const isAbsent = !field.required && { [relation]: { is: null } };
    const passes =
      typeof where !== "boolean" ? { [relation]: { is: where } } : where && (!isAbsent || { [relation]: { isNot: null } });
    return join("OR", [!wanted && isAbsent, passes]);
  }

  function within({ through, label }: Field, wanted: boolean, test: (wanted: boolean) => Part): Part {
    if (typeof through === "object") refuse(`In Prisma, "through" of ${label} is the name of a list relation.`);
    return through === undefined ? test(wanted) : onList(through, test(true), wanted);
  }

  function write(filter: Filter, wanted: boolean): Part {
    if (typeof filter === "boolean") return filter === wanted;
    switch (filter.op) {
      case "all":
      case "any": {
        const parts = filter.of.map((part) => write(part, wanted));
        return join((filter.op === "all") === wanted ? "AND" : "OR", parts);
      }
      case "not":
        return write(filter.of, !wanted);
      case "value":
        return within(filter.field, wanted, (each) => onColumn(filter.field, filter.match, each));
      case "some":
        return within(filter.field, wanted, (each) => onRelation(filter.field, filter.of, each));
      case "every":
        // A relation has a foreign key, so each value names a record.
        return write({ ...filter, op: "some", of: { op: "not", of: filter.of } }, !wanted);
      case "reaches":
        return refuse(`Prisma cannot follow ${filter.field.label} to any depth. Use toSql, or map the step with its star.`);
    }
  }

  const where = write(filterOf(plan, mapping), true);
  if (parameters > MOST_PARAMETERS)
    refuse(`The filter needs ${parameters} parameters, more than Prisma takes. Use toSql, which sends a list as one.`);
  return typeof where === "boolean" ? { [columnOf(fieldIn(mapping, plan.type, "id"))]: { [where ? "notIn" : "in"]: [] } } : where;
}

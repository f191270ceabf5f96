import type { Filter } from "./combine.js";
import { filterOf } from "./filter.js";
import { columnOf, fieldIn, refuse, typeIn, type ColumnType, type Field, type Mapping } from "./mapping.js";
import { isFreeText, type Match } from "./match.js";
import type { Plan } from "./plan.js";

export interface SqlOptions {
  /** What your query calls the table. Default: its name. */
  alias?: string;
  /** The number of the clause's first parameter, if your query has some before it. Default: 1. */
  firstParameter?: number;
}

/** For a WHERE. It is true or false for each row, never null, and no value is ever part of the text. */
export interface SqlClause {
  text: string;
  values: (string | string[])[];
}

const MOST_PARAMETERS = 65_535;

const CASTS: Record<ColumnType, string> = {
  text: "text",
  integer: "bigint",
  bigint: "bigint",
  number: "float8",
  boolean: "boolean",
  date: "date",
  uuid: "uuid",
};

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const qualified = (name: string): string => name.split(".").map(quoted).join(".");

/** A plan as a PostgreSQL clause over your own tables. Throws `UntranslatablePlan` unless it selects exactly what the plan does. */
export function toSql(plan: Plan, mapping: Mapping, { alias, firstParameter = 1 }: SqlOptions = {}): SqlClause {
  const values: SqlClause["values"] = [];
  const parameters = new Map<string, string>();
  let rows = 0;

  const newRow = (): string => `ambit_${++rows}`;
  const tableOf = (type: string): string =>
    qualified(typeIn(mapping, type).table ?? refuse(`The mapping gives ${type} no table.`));
  const idOf = (type: string, row: string): string => `${row}.${quoted(columnOf(fieldIn(mapping, type, "id")))}`;

  /** A list is one parameter, however long it is. */
  function bind(value: string | string[], cast: string): string {
    const key = JSON.stringify([value, cast]);
    if (!parameters.has(key)) parameters.set(key, `$${firstParameter - 1 + values.push(value)}::${cast}`);
    return parameters.get(key)!;
  }

  function passes(match: Match, field: Field, column: string): string[] {
    const cast = CASTS[field.type ?? "text"];
    const [plain, exact] = cast === "text" ? [`${column}::text`, `${column}::text COLLATE "C"`] : [column, column];
    if (match.op === "present") return isFreeText(field) ? [`${exact} <> ''`] : [];
    // The column's own collation can use its index, but may ignore letter case.
    if (match.op === "in")
      return [...new Set([plain, exact])].map((each) => `${each} = ANY (${bind([...match.values], `${cast}[]`)})`);
    return [
      ...(match.from === undefined ? passes({ op: "present" }, field, column) : [`${exact} >= ${bind(match.from, cast)}`]),
      ...(match.to === undefined ? [] : [`${exact} <= ${bind(match.to, cast)}`]),
    ];
  }

  function someValue(field: Field, type: string, row: string, tests: (value: string) => string[]): string {
    const where = (value: string): string => [`${value} IS NOT NULL`, ...tests(value)].join(" AND ");
    const { through, many, label } = field;
    const column = quoted(columnOf(field));
    if (!through && !many) return `(${where(`${row}.${column}`)})`;
    const item = newRow();
    if (!through) return `EXISTS (SELECT FROM unnest(${row}.${column}) ${item}(value) WHERE ${where(`${item}.value`)})`;
    if (typeof through === "string") refuse(`In SQL, "through" of ${label} is a table and its key.`);
    const belongs = `${item}.${quoted(through.key)} = ${idOf(type, row)}`;
    return `EXISTS (SELECT FROM ${qualified(through.table)} ${item} WHERE ${belongs} AND ${where(`${item}.${column}`)})`;
  }

  function named(value: string, type: string, filter: Filter): string {
    const row = newRow();
    return `EXISTS (SELECT FROM ${tableOf(type)} ${row} WHERE ${idOf(type, row)} = ${value} AND ${write(filter, type, row)})`;
  }

  /** Works back from the records that pass. UNION drops those already reached, which ends a cycle. */
  function reaching(field: Field, type: string, filter: Filter): string {
    const [reached, start, next] = [newRow(), newRow(), newRow()];
    const passing = `SELECT ${idOf(type, start)} FROM ${tableOf(type)} ${start} WHERE ${write(filter, type, start)}`;
    const leads = someValue(field, type, next, (value) => [`${value} = ${reached}.id`]);
    const leading = `SELECT ${idOf(type, next)} FROM ${tableOf(type)} ${next}, ${reached} WHERE ${leads}`;
    return `WITH RECURSIVE ${reached}(id) AS (${passing} UNION ${leading}) SELECT id FROM ${reached}`;
  }

  function write(filter: Filter, type: string, row: string): string {
    if (typeof filter === "boolean") return String(filter);
    switch (filter.op) {
      case "all":
      case "any":
        return `(${filter.of.map((part) => write(part, type, row)).join(filter.op === "all" ? " AND " : " OR ")})`;
      case "not":
        return `(NOT ${write(filter.of, type, row)})`;
      case "value":
        return someValue(filter.field, type, row, (value) => passes(filter.match, filter.field, value));
      case "some":
        return someValue(filter.field, type, row, (value) => [named(value, filter.type, filter.of)]);
      case "every": {
        const fails = (value: string): string[] => [`${value}::text <> ''`, `NOT ${named(value, filter.type, filter.of)}`];
        return `(NOT ${someValue(filter.field, type, row, fails)})`;
      }
      case "reaches":
        return `(${idOf(type, row)} IN (${reaching(filter.field, type, filter.of)}))`;
    }
  }

  const text = write(filterOf(plan, mapping), plan.type, alias === undefined ? tableOf(plan.type) : quoted(alias));
  if (firstParameter - 1 + values.length > MOST_PARAMETERS)
    refuse(`The clause needs ${values.length} parameters, and PostgreSQL takes ${MOST_PARAMETERS} at most.`);
  return { text, values };
}

import { indexBy } from "@/lib/engine/cached";
import { all, any, type Condition, type ValueTest } from "@/lib/engine/condition";
import type { Hop } from "@/lib/engine/path";
import { simplify } from "@/lib/engine/simplify";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { SCOPE } from "./by-scope";
import { inRanges, type Range } from "./ranges-to-sql";
import type { Snapshot } from "./snapshot";
import type { Statement } from "./statement";

/** A short list can use the index on `fields`. A longer one is quicker hashed. */
const LONGEST_INDEXED_LIST = 12;

const COLUMNS = "type, id, code, scope, name, fields";

const columnOf = (field: string): string | undefined =>
  field === SCOPE ? "record.scope" : IDENTITY_FIELDS.includes(field) ? `record.${field}` : undefined;

/** Whether an index finds the records that pass a test. */
export function isIndexed(test: ValueTest): boolean {
  const { field, hops } = test.path;
  if (hops.length > 0 || test.op === "present") return false;
  return columnOf(field) ? field !== "name" : test.op === "in" && test.values.size <= LONGEST_INDEXED_LIST;
}

/**
 * Writes SQL about the records of one revision. Every clause speaks of the nearest row named `record`, and is true or
 * false, never null, so that NOT means what `not` means. `holds` in the engine is its twin.
 */
export class RecordSql {
  constructor(
    readonly bind: Statement,
    private readonly snapshot: Pick<Snapshot, "revision" | "tense">,
  ) {}

  /** Old and current versions are read in one statement, so a write that lands meanwhile changes nothing. */
  get isCurrent(): string {
    const revision = this.bind.integer(this.snapshot.revision);
    return `record.since <= ${revision} AND record.until > ${revision}`;
  }

  /** A FROM and WHERE for the records of a type, to which `AND …` can be added. */
  recordsOf(type: string): string {
    const ofType = `record.type = ${this.bind.text(type)}`;
    if (this.snapshot.tense === "past") return `FROM record_version record WHERE ${ofType} AND ${this.isCurrent}`;
    // Next to no version has ended since now. Without OFFSET 0, a sorted page would walk the whole history in search of one.
    const revision = this.bind.integer(this.snapshot.revision);
    return `FROM (SELECT ${COLUMNS}, revision AS since FROM stored_record
      UNION ALL (SELECT ${COLUMNS}, since FROM record_history WHERE until > ${revision} OFFSET 0)) record
      WHERE ${ofType} AND record.since <= ${revision}`;
  }

  /** How many records pass a clause on their columns. Counting each table by itself takes a quarter less than their union. */
  countOf(type: string, clause: string): string {
    const [revision, passing] = [
      this.bind.integer(this.snapshot.revision),
      `record.type = ${this.bind.text(type)} AND ${clause}`,
    ];
    return `((SELECT count(*) FROM stored_record record WHERE ${passing} AND record.revision <= ${revision})
      + (SELECT count(*) FROM record_history record WHERE ${passing} AND ${this.isCurrent}))`;
  }

  valuesOf(field: string): string {
    return IDENTITY_FIELDS.includes(field)
      ? `unnest(ARRAY[record.${field}])`
      : `jsonb_array_elements_text(record.fields -> ${this.bind.text(field)})`;
  }

  someValue(field: string, passes: (value: string) => string): string {
    const column = columnOf(field);
    if (column) return `(${passes(column)})`;
    return `EXISTS (SELECT FROM ${this.valuesOf(field)} value WHERE ${passes("value")})`;
  }

  /** The same for a cheap test. Most fields hold one value or none, and those need no subquery. */
  someOfFew(field: string, passes: (value: string) => string): string {
    if (columnOf(field)) return this.someValue(field, passes);
    const list = `(record.fields -> ${this.bind.text(field)})`;
    return `CASE coalesce(jsonb_array_length(${list}), 0) WHEN 1 THEN ${passes(`(${list} ->> 0)`)} WHEN 0 THEN false
      ELSE ${this.someValue(field, passes)} END`;
  }

  /** The ids become the keys of one jsonb value. It is computed once and searched by halving, whatever the planner estimates. */
  private setOf(ids: string): string {
    return `(SELECT coalesce(jsonb_object_agg(id, true), '{}') FROM (${ids}) ids)`;
  }

  private isAmong(value: string, ids: string): string {
    return `jsonb_exists(${this.setOf(ids)}, ${value})`;
  }

  /** Most references hold one or two values. Reading those by position takes half the time of a subquery for each record. */
  private refersToAny(field: string, ids: string): string {
    if (IDENTITY_FIELDS.includes(field)) return this.isAmong(`record.${field}`, ids);
    const list = `(record.fields -> ${this.bind.text(field)})`;
    return `jsonb_exists_any(${this.setOf(ids)}, CASE coalesce(jsonb_array_length(${list}), 0)
      WHEN 1 THEN ARRAY[${list} ->> 0] WHEN 0 THEN '{}' WHEN 2 THEN ARRAY[${list} ->> 0, ${list} ->> 1]
      ELSE ARRAY(SELECT ${this.valuesOf(field)}) END)`;
  }

  private idsWhere(type: string, clause: string): string {
    return `SELECT record.id ${this.recordsOf(type)} AND ${clause}`;
  }

  /** Turns a clause about the records that a hop reaches into one about the record that it starts from. */
  across({ field, type, repeat }: Hop, clause: string): string {
    if (!repeat) return this.refersToAny(field, this.idsWhere(type, clause));
    return this.isAmong(
      "record.id",
      `WITH RECURSIVE edge AS MATERIALIZED (SELECT record.id, ${this.valuesOf(field)} COLLATE "C" AS target ${this.recordsOf(type)}),
        reaching AS (${this.idsWhere(type, clause)} UNION SELECT edge.id FROM edge JOIN reaching ON edge.target = reaching.id)
      SELECT id FROM reaching`,
    );
  }

  /** Whether a field of the record itself has one of these values. */
  hasAny(field: string, values: readonly string[]): string {
    if (values.length > LONGEST_INDEXED_LIST || columnOf(field)) {
      return this.someOfFew(field, (value) => `${value} = ANY (${this.bind.texts(values)})`);
    }
    return `record.fields @> ANY (${this.bind.jsonbs(values.map((value) => ({ [field]: [value] })))})`;
  }

  /** One test, or several ranges on the same path. */
  private test(tests: readonly ValueTest[]): string {
    const test = tests[0]!;
    const { field, hops } = test.path;
    const last =
      test.op === "in"
        ? this.hasAny(field, [...test.values])
        : this.someOfFew(field, (value) => (test.op === "present" ? "true" : inRanges(this.bind, tests as Range[], value)));
    return hops.reduceRight((clause, hop) => this.across(hop, clause), last);
  }

  /**
   * PostgreSQL plans every clause, which for thousands of rules takes minutes. So what the alternatives have in common, such
   * as their permission's companies, is tested once, and ranges on one path become one clause.
   */
  private anyOf(parts: readonly Condition[]): string {
    const clauses = new Set<string>();
    const ranges: Range[] = [];
    const guarded: { guard: string; rest: Condition }[] = [];
    for (const part of parts) {
      if (typeof part === "object" && part.op === "range") ranges.push(part);
      else if (typeof part === "object" && part.op === "all")
        guarded.push({ guard: this.holds(all(part.of.slice(0, -1))), rest: part.of.at(-1) ?? true });
      else clauses.add(this.holds(part));
    }
    for (const some of indexBy(ranges, ({ path }) => [path.text]).values()) clauses.add(this.test(some));
    for (const [guard, some] of indexBy(guarded, (each) => [each.guard])) {
      clauses.add(`(${guard} AND ${this.holds(simplify(any(some.map(({ rest }) => rest))))})`);
    }
    return `(${[...clauses].join(" OR ") || "false"})`;
  }

  holds(condition: Condition): string {
    if (typeof condition === "boolean") return String(condition);
    switch (condition.op) {
      case "all":
        return `(${condition.of.map((part) => this.holds(part)).join(" AND ") || "true"})`;
      case "any":
        return this.anyOf(condition.of);
      case "not":
        return `(NOT ${this.holds(condition.of)})`;
      case "because":
        return this.holds(condition.of);
      case "related": {
        const passing = this.idsWhere(condition.type, this.holds(condition.of));
        return condition.quantifier === "some"
          ? this.refersToAny(condition.field, passing)
          : `(NOT ${this.someValue(condition.field, (value) => `NOT ${this.isAmong(value, passing)}`)})`;
      }
      default:
        return this.test([condition]);
    }
  }
}

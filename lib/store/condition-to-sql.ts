import type { Condition, ValueTest } from "@/lib/engine/condition";
import type { Hop } from "@/lib/engine/path";
import { NUMBER_PATTERN, toNumber } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Statement } from "./statement";

/** A short list can use the index on `fields`. A longer one is quicker hashed. */
const LONGEST_INDEXED_LIST = 12;

/**
 * Writes SQL about the records of one revision. Every clause speaks of the nearest row named `record`, and is true or
 * false, never null, so that NOT means what `not` means. `holds` in the engine is its twin.
 */
export class RecordSql {
  constructor(
    readonly bind: Statement,
    private readonly revision: number,
  ) {}

  /** Old and current versions are read in one statement, so a write that lands meanwhile changes nothing. */
  get isCurrent(): string {
    const revision = this.bind.integer(this.revision);
    return `record.since <= ${revision} AND record.until > ${revision}`;
  }

  /** A FROM and WHERE for the records of a type, to which `AND …` can be added. */
  recordsOf(type: string): string {
    return `FROM record_version record WHERE record.type = ${this.bind.text(type)} AND ${this.isCurrent}`;
  }

  valuesOf(field: string): string {
    return IDENTITY_FIELDS.includes(field)
      ? `unnest(ARRAY[record.${field}])`
      : `jsonb_array_elements_text(record.fields -> ${this.bind.text(field)})`;
  }

  someValue(field: string, passes: (value: string) => string): string {
    if (IDENTITY_FIELDS.includes(field)) return `(${passes(`record.${field}`)})`;
    return `EXISTS (SELECT FROM ${this.valuesOf(field)} value WHERE ${passes("value")})`;
  }

  /** The ids become the keys of one jsonb value. It is computed once and searched by halving, whatever the planner estimates. */
  private isAmong(value: string, ids: string): string {
    return `jsonb_exists((SELECT coalesce(jsonb_object_agg(id, true), '{}') FROM (${ids}) ids), ${value})`;
  }

  private idsWhere(type: string, clause: string): string {
    return `SELECT record.id ${this.recordsOf(type)} AND ${clause}`;
  }

  /** Turns a clause about the records that a hop reaches into one about the record that it starts from. */
  across({ field, type, repeat }: Hop, clause: string): string {
    if (!repeat) return this.someValue(field, (value) => this.isAmong(value, this.idsWhere(type, clause)));
    return this.isAmong(
      "record.id",
      `WITH RECURSIVE edge AS MATERIALIZED (SELECT record.id, ${this.valuesOf(field)} COLLATE "C" AS target ${this.recordsOf(type)}),
        reaching AS (${this.idsWhere(type, clause)} UNION SELECT edge.id FROM edge JOIN reaching ON edge.target = reaching.id)
      SELECT id FROM reaching`,
    );
  }

  private inRange({ path, from, to }: Extract<ValueTest, { op: "range" }>, value: string): string {
    const { bind } = this;
    if (!path.numeric) {
      const ends = [
        from !== undefined && `${value} COLLATE "C" >= ${bind.text(from)}`,
        to !== undefined && `${value} COLLATE "C" <= ${bind.text(to)}`,
      ];
      return ends.filter(Boolean).join(" AND ") || "true";
    }
    const [low, high] = [from === undefined ? -Infinity : toNumber(from), to === undefined ? Infinity : toNumber(to)];
    if (!(low <= high)) return "false";
    return `CASE WHEN ${value} COLLATE "C" ~ '${NUMBER_PATTERN}' THEN ${value}::float8 BETWEEN ${bind.float(low)} AND ${bind.float(high)} ELSE false END`;
  }

  /** Whether a field of the record itself has one of these values. */
  hasAny(field: string, values: readonly string[]): string {
    if (values.length > LONGEST_INDEXED_LIST || IDENTITY_FIELDS.includes(field)) {
      return this.someValue(field, (value) => `${value} = ANY (${this.bind.texts(values)})`);
    }
    return `record.fields @> ANY (${this.bind.jsonbs(values.map((value) => ({ [field]: [value] })))})`;
  }

  private test(test: ValueTest): string {
    const { field, hops } = test.path;
    const last =
      test.op === "in"
        ? this.hasAny(field, [...test.values])
        : this.someValue(field, (value) => (test.op === "present" ? "true" : this.inRange(test, value)));
    return hops.reduceRight((clause, hop) => this.across(hop, clause), last);
  }

  holds(condition: Condition): string {
    if (typeof condition === "boolean") return String(condition);
    switch (condition.op) {
      case "all":
        return `(${condition.of.map((part) => this.holds(part)).join(" AND ") || "true"})`;
      case "any":
        return `(${condition.of.map((part) => this.holds(part)).join(" OR ") || "false"})`;
      case "not":
        return `(NOT ${this.holds(condition.of)})`;
      case "because":
        return this.holds(condition.of);
      case "related": {
        const passing = this.idsWhere(condition.type, this.holds(condition.of));
        return condition.quantifier === "some"
          ? this.someValue(condition.field, (value) => this.isAmong(value, passing))
          : `(NOT ${this.someValue(condition.field, (value) => `NOT ${this.isAmong(value, passing)}`)})`;
      }
      default:
        return this.test(condition);
    }
  }
}

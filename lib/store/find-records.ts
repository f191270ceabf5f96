import { kept } from "@/lib/engine/cached";
import type { Condition } from "@/lib/engine/condition";
import { directoryEntity, isDirectoryType, toEntity } from "@/lib/engine/entity";
import type { Entity, Fields } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import { compareText } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { isStorable } from "@/lib/model/values";
import { byScope } from "./by-scope";
import { RecordSql } from "./condition-to-sql";
import { countByException } from "./count-by-exception";
import { isNumber } from "./ranges-to-sql";
import type { Snapshot } from "./snapshot";
import { batchesOf, select } from "./statement";

export interface RecordRow {
  type: string;
  id: string;
  code: string;
  name: string;
  fields: Fields;
}

export const RECORD_COLUMNS = "record.type, record.id, record.code, record.name, record.fields";

export const entityFromRow = ({ type, id, code, name, fields }: RecordRow): Entity =>
  toEntity(type, id, { ...fields, code: [code], name: [name] });

/** The records that a reference leads to. Those for which `named` holds go by their name, the others by their code alone. */
export interface Target {
  type: string;
  named: Condition;
}

/** Text that one of these fields contains, in any letter case; or the code or name of a record that one of the references names. */
export interface TextMatch extends TextPlaces {
  text: string;
  /** More places, each searched only in the records where its condition holds. */
  guarded?: readonly (TextPlaces & { where: Condition })[];
}

export interface TextPlaces {
  fields: readonly string[];
  references?: readonly (Target & { field: string })[];
}

export interface RecordFilter {
  type: string;
  where: Condition;
  /** All must match. */
  containing?: readonly TextMatch[];
}

export interface RecordPage {
  /** With `where`, the field counts as blank in other records, and ties go by name and id, as the code may be unreadable too. */
  sort?: { field: string; descending?: boolean; numeric?: boolean; target?: Target; where?: Condition };
  /** For paging by id: only records after this one. */
  afterId?: string;
  offset?: number;
  limit?: number;
}

/** The columns are collated "C", which knows no letter case beyond ASCII. */
const folded = (text: string): string => `lower(${text} COLLATE "default")`;

function contains(sql: RecordSql, { text, fields, references = [], guarded = [] }: TextMatch): string {
  if (!isStorable(text)) return "false";
  const has = (value: string): string => `strpos(${folded(value)}, ${folded(sql.bind.text(text))}) > 0`;
  const across = references.map(({ field, type, named }) => {
    const isMeant = `(${has("record.code")} OR (${has("record.name")} AND ${sql.holds(named)}))`;
    // Most references lead to nothing with that text. Asking that once spares reading them in every record.
    return `(EXISTS (SELECT ${sql.recordsOf(type)} AND ${isMeant}) AND ${sql.across({ field, type, repeat: false }, isMeant)})`;
  });
  const within = guarded.map(({ where, ...places }) => `(${contains(sql, { text, ...places })} AND ${sql.holds(where)})`);
  return `(${[...fields.map((field) => sql.someOfFew(field, has)), ...across, ...within].join(" OR ") || "false"})`;
}

const conditionOf = ({ world }: Snapshot, { type, where }: RecordFilter): Condition => byScope(world, type, simplify(where));

/** A FROM and WHERE for the records that pass a filter. */
export function matching(sql: RecordSql, snapshot: Snapshot, filter: RecordFilter): string {
  const texts = filter.containing?.map((match) => contains(sql, match)) ?? [];
  return [sql.recordsOf(filter.type), sql.holds(conditionOf(snapshot, filter)), ...texts].join(" AND ");
}

const labelsById = (sql: RecordSql, { type, named }: Target): string =>
  `(SELECT jsonb_object_agg(record.id, CASE WHEN record.name <> record.id AND ${sql.holds(named)} THEN record.name ELSE record.code END)
    ${sql.recordsOf(type)})`;

function orderBy(sql: RecordSql, { field, descending, numeric, target, where }: NonNullable<RecordPage["sort"]>): string {
  const direction = descending ? "DESC" : "ASC";
  if (field === "id") return `record.id ${direction}`;
  if (field === "code") return `record.code ${direction}, record.scope ${direction}`;
  const first = IDENTITY_FIELDS.includes(field) ? `record.${field}` : `(record.fields -> ${sql.bind.text(field)} ->> 0)`;
  const value = numeric
    ? `CASE WHEN ${isNumber(first)} THEN ${first}::float8 END`
    : `${folded(target ? `(${labelsById(sql, target)} ->> ${first})` : first)} COLLATE "C"`;
  if (where !== undefined)
    return `CASE WHEN ${sql.holds(where)} THEN ${value} END ${direction} NULLS LAST, record.name, record.id`;
  return `${value} ${direction} NULLS LAST, record.code, record.scope`;
}

function selectPage<Row>(snapshot: Snapshot, columns: string, filter: RecordFilter, page: RecordPage): Promise<Row[]> {
  const { sort = { field: "id" }, afterId, offset = 0, limit } = page;
  return select<Row>(snapshot.db, (bind) => {
    const sql = new RecordSql(bind, snapshot);
    return `SELECT ${columns} ${matching(sql, snapshot, filter)} ${afterId === undefined ? "" : `AND record.id > ${bind.text(afterId)}`}
      ORDER BY ${orderBy(sql, sort)} OFFSET ${bind.integer(offset)} ${limit === undefined ? "" : `LIMIT ${bind.integer(limit)}`}`;
  });
}

/** The records for which a condition holds. The database filters; nothing is fetched and then dropped. */
export const findRecords = async (snapshot: Snapshot, filter: RecordFilter, page: RecordPage = {}): Promise<Entity[]> =>
  (await selectPage<RecordRow>(snapshot, RECORD_COLUMNS, filter, page)).map(entityFromRow);

export const findRecordIds = async (snapshot: Snapshot, filter: RecordFilter, page: RecordPage = {}): Promise<string[]> =>
  (await selectPage<{ id: string }>(snapshot, "record.id", filter, page)).map(({ id }) => id);

export async function countRecords(snapshot: Snapshot, filter: RecordFilter): Promise<number> {
  const [row] = await select<{ count: number }>(snapshot.db, (bind) => {
    const sql = new RecordSql(bind, snapshot);
    const quick = filter.containing?.length ? undefined : countByException(sql, filter.type, conditionOf(snapshot, filter));
    return quick ?? `SELECT count(*)::integer ${matching(sql, snapshot, filter)}`;
  });
  return row!.count;
}

/** One page, and how many there are in all. No index finds a text, so a search reads the records once for both. */
export async function countAndFind(snapshot: Snapshot, filter: RecordFilter, page: RecordPage): Promise<[number, Entity[]]> {
  if (!filter.containing?.length) return Promise.all([countRecords(snapshot, filter), findRecords(snapshot, filter, page)]);
  const rows = await selectPage<{ id: string; total: number }>(
    snapshot,
    "record.id, count(*) OVER ()::integer AS total",
    filter,
    page,
  );
  const found = await loadRecords(
    snapshot,
    filter.type,
    rows.map(({ id }) => id),
  );
  return [rows[0]?.total ?? (page.offset ? await countRecords(snapshot, filter) : 0), [...found.values()]];
}

/** How many of some records have each value of a field. */
export async function countByValue(snapshot: Snapshot, filter: RecordFilter, field: string): Promise<Map<string, number>> {
  const rows = await select<{ value: string; count: number }>(snapshot.db, (bind) => {
    const sql = new RecordSql(bind, snapshot);
    return `SELECT value, count(*)::integer FROM (SELECT ${sql.valuesOf(field)} AS value ${matching(sql, snapshot, filter)}) found GROUP BY value`;
  });
  return new Map(rows.map(({ value, count }) => [value, count]));
}

/** The distinct values that a field has among some records, in order: what a picker offers for a field of plain text. */
export async function findValues(
  snapshot: Snapshot,
  filter: RecordFilter,
  field: string,
  text: string,
  limit: number,
): Promise<string[]> {
  if (!isStorable(text)) return [];
  const rows = await select<{ value: string }>(snapshot.db, (bind) => {
    const sql = new RecordSql(bind, snapshot);
    return `SELECT value FROM (SELECT DISTINCT ${sql.valuesOf(field)} COLLATE "C" AS value ${matching(sql, snapshot, filter)}) found
      WHERE strpos(${folded("value")}, ${folded(bind.text(text))}) > 0 ORDER BY value LIMIT ${bind.integer(limit)}`;
  });
  return rows.map(({ value }) => value);
}

/**
 * Looks each key up by itself. The planner is not told the type: while a large import fills it, the statistics say that it
 * is empty, and reading all of it would look cheapest.
 */
async function findByKeys(snapshot: Snapshot, type: string, column: "id" | "code", keys: readonly string[]): Promise<Entity[]> {
  const found: Entity[] = [];
  for (const batch of batchesOf(keys.filter(isStorable))) {
    const rows = await select<RecordRow>(
      snapshot.db,
      (bind) => `SELECT ${RECORD_COLUMNS} FROM unnest(${bind.texts(batch)}) wanted, LATERAL (SELECT * FROM record_version record
        WHERE record.type = (SELECT ${bind.text(type)}) AND record.${column} = wanted AND ${new RecordSql(bind, snapshot).isCurrent} OFFSET 0) record`,
    );
    for (const row of rows) found.push(entityFromRow(row));
  }
  return found;
}

/** The records that exist among these ids, by id. Each is read once for a snapshot. */
export async function loadRecords(snapshot: Snapshot, type: string, ids: Iterable<string>): Promise<Map<string, Entity>> {
  const wanted = [...new Set(ids)];
  const loaded = kept(snapshot.loaded, type, () => new Map<string, Entity | null>());
  const unknown = isDirectoryType(type) ? [] : wanted.filter((id) => !loaded.has(id));
  const read = await findByKeys(snapshot, type, "id", unknown);
  for (const id of unknown) loaded.set(id, null);
  for (const entity of read) loaded.set(entity.id, entity);
  const found = new Map<string, Entity>();
  for (const id of wanted) {
    const entity = isDirectoryType(type) ? directoryEntity(snapshot.world, type, id) : loaded.get(id);
    if (entity) found.set(id, entity);
  }
  return found;
}

/** The records that have one of these ids or one of these codes, in order of id. */
export async function findByIdOrCode(
  snapshot: Snapshot,
  type: string,
  ids: readonly string[],
  codes: readonly string[],
): Promise<Entity[]> {
  const [found, coded] = await Promise.all([loadRecords(snapshot, type, ids), findByKeys(snapshot, type, "code", codes)]);
  for (const entity of coded) found.set(entity.id, entity);
  return [...found.values()].sort((a, b) => compareText(a.id, b.id));
}

export const loadRecord = async (snapshot: Snapshot, type: string, id: string): Promise<Entity | undefined> =>
  (await loadRecords(snapshot, type, [id])).get(id);

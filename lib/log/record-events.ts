import { codeOf, DIRECTORY, nameOf, valuesOf } from "@/lib/engine/entity";
import { fieldLabel, humanize, listInWords, typeLabel } from "@/lib/engine/labels";
import type { Entity, World } from "@/lib/engine/model";
import { verbFor, type HistoryEvent } from "@/lib/history/event";
import { PRICE_LIST } from "@/lib/model/price-line";
import { isStorable } from "@/lib/model/values";
import { entityFromRow, loadRecords, RECORD_COLUMNS, type RecordRow } from "@/lib/store/find-records";
import { asText } from "@/lib/store/price-lines";
import type { Snapshot } from "@/lib/store/snapshot";
import { select, type Statement } from "@/lib/store/statement";
import { diffLines, type DiffLine, type Line } from "@/lib/versions/diff-lines";

export interface Wanted {
  limit: number;
  /** Only things whose id, code or name has all of these. */
  words: readonly string[];
  /** Without it, only codes and names are told, and which other fields changed. */
  withValues: boolean;
}

/** The first few, and how many there are. */
export interface SomeEvents {
  events: HistoryEvent[];
  total: number;
}

const NOT_SHOWN = "Not shown";

const withheld = ({ label, change, before, after }: DiffLine): DiffLine =>
  ["Code", "Name"].includes(label)
    ? { label, change, before, after }
    : { label, change, before: before && NOT_SHOWN, after: after && NOT_SHOWN };

/** The versions that a revision wrote or ended. */
const touched = (bind: Statement, revision: number, text: string, words: readonly string[]): string =>
  [
    `(since = ${bind.integer(revision)} OR until = ${bind.integer(revision)})`,
    ...words.map((word) =>
      isStorable(word) ? `strpos(lower((${text}) COLLATE "default"), lower(${bind.text(word)})) > 0` : "false",
    ),
  ].join(" AND ");

function fieldLines(world: World, entity: Entity | undefined): Line[] {
  if (!entity) return [];
  const type = world.types.get(entity.type);
  return Object.keys(entity.fields).flatMap((field) => {
    const items = valuesOf(entity, field);
    const label = type ? fieldLabel(type, field) : humanize(field);
    return field === "id" ? [] : { label, key: field, text: listInWords(items, "and", Infinity) };
  });
}

/** What the snapshot's own revision did to business records. */
export async function recordEvents({ db, world, revision }: Snapshot, { limit, words, withValues }: Wanted): Promise<SomeEvents> {
  const rows = await select<RecordRow & { since: number; total: number }>(
    db,
    (bind) => `SELECT ${RECORD_COLUMNS}, since, total FROM (
        SELECT type, id, count(*) OVER ()::integer AS total FROM record_version
        WHERE ${touched(bind, revision, "id || ' ' || code || ' ' || name", words)} AND type <> ALL (${bind.texts(Object.keys(DIRECTORY))})
        GROUP BY type, id ORDER BY type, id LIMIT ${bind.integer(limit)}
      ) chosen JOIN record_version record USING (type, id) WHERE ${touched(bind, revision, "", [])} ORDER BY type, id`,
  );
  const pairs = new Map<string, { before?: Entity; after?: Entity }>();
  for (const row of rows) {
    const key = `${row.type} ${row.id}`;
    pairs.set(key, { ...pairs.get(key), [row.since === revision ? "after" : "before"]: entityFromRow(row) });
  }
  const events = [...pairs.values()].map(({ before, after }): HistoryEvent => {
    const entity = (after ?? before)!;
    const [type, code, name] = [world.types.get(entity.type), codeOf(entity), nameOf(entity)];
    const lines = diffLines(fieldLines(world, before), fieldLines(world, after));
    return {
      revision,
      verb: verbFor(before, after),
      subject: { text: `${type ? typeLabel(type) : entity.type} ${code}`, note: name === code ? undefined : name },
      lines: withValues ? lines : lines.map(withheld),
    };
  });
  return { events, total: rows[0]?.total ?? 0 };
}

type LineRow = Record<"list" | "item" | "unit" | "quantity", string> & Record<"before" | "after", string | null>;

/** What the snapshot's own revision did to price lines. Without the values, not even the items are told. */
export async function priceEvents(snapshot: Snapshot, { limit, words, withValues }: Wanted): Promise<SomeEvents> {
  const { db, revision } = snapshot;
  const rows = await select<LineRow & { total: number }>(db, (bind) => {
    const price = (column: string): string => asText(`min(price) FILTER (WHERE ${column} = ${bind.integer(revision)})`);
    return `SELECT list, item, unit, ${asText("quantity")} AS quantity, ${price("until")} AS before, ${price("since")} AS after,
        count(*) OVER ()::integer AS total
      FROM price_line_version line WHERE ${touched(bind, revision, withValues ? "item || ' ' || unit" : "''", words)}
      GROUP BY list, item, unit, line.quantity ORDER BY list, item, unit, line.quantity LIMIT ${bind.integer(limit)}`;
  });
  const lists = await loadRecords(
    snapshot,
    PRICE_LIST,
    rows.map(({ list }) => list),
  );
  const events = rows.map(({ list, item, unit, quantity, before, after }): HistoryEvent => {
    const label = withValues ? `Price of ${item}, from ${quantity} ${unit}` : "A price";
    const [old, next] = [before, after].map((text) => (text === null ? [] : [{ label, text }]));
    const lines = diffLines(old!, next!);
    return {
      revision,
      verb: verbFor(before, after),
      subject: { text: `Price list ${lists.has(list) ? codeOf(lists.get(list)!) : list}` },
      lines: withValues ? lines : lines.map(withheld),
    };
  });
  return { events, total: rows[0]?.total ?? 0 };
}

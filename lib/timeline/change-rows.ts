import { byName, filterOn, namedCell } from "@/lib/audit/cells";
import { recordInWords } from "@/lib/audit/deciding-fields";
import { cached, indexBy } from "@/lib/engine/cached";
import { countInWords, listInWords, nounOf, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { abilityKey } from "@/lib/impact/abilities";
import type { Direction } from "@/lib/impact/compare-access";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Listing, ListingQuery, RichCell, Row } from "@/lib/listing/listing";
import { findRecordsDuring } from "@/lib/store/find-changes";
import { isWhole, typeAmong } from "./choices";
import type { AccessEvent, Whose } from "./event";
import { authorCells, causeCells } from "./event-cells";
import { accessChangesHref } from "./links";
import type { Span } from "./span";
import { localTime } from "./span-report";

/** What a table of changes is made from. */
export interface Changes {
  span: Span;
  worlds: readonly World[];
  whose: Whose;
  /** Newest first. */
  events: readonly AccessEvent[];
  /** They are all about one record. */
  ofOneRecord: boolean;
  query: ListingQuery;
  purpose: "screen" | "file";
}

const DIRECTION_CELLS: Record<Direction, RichCell> = {
  gains: { text: "Gained", tone: "good" },
  loses: { text: "Lost", tone: "danger" },
};

const MOST_NAMES = 4;

async function commonCells({ span, events }: Changes): Promise<(event: AccessEvent) => Row["cells"]> {
  const authorOf = await authorCells(span, events);
  return cached((event: AccessEvent) => ({
    when: localTime(span, event.instant),
    person: namedCell(event.person),
    change: DIRECTION_CELLS[event.direction],
    actions: event.abilities.map(({ label }) => label).join(", "),
    because: causeCells(event),
    by: authorOf(event),
    utc: event.instant.toISOString(),
  }));
}

function columnsFor({ whose, ofOneRecord, query, purpose }: Changes, records: Column): Column[] {
  return [
    { id: "when", label: "When", look: "code" },
    { id: "person", label: "Person", hidden: whose.person !== undefined && purpose === "screen" },
    { id: "change", label: "Change" },
    { id: "actions", label: "Actions" },
    ...(ofOneRecord ? [] : [records]),
    { id: "because", label: "Because" },
    { id: "by", label: "By" },
    { id: "utc", label: "When (UTC)", look: "code", hidden: purpose === "screen" },
    ...explainColumn(query, purpose),
  ];
}

/** The side of an event that shows what changed: just after it, unless the record was gone by then. */
function explainOn(
  { person, type, abilities, instant, ofExistence, direction }: AccessEvent,
  record: string | undefined,
): RichCell {
  const at = new Date(instant.getTime() - Number(ofExistence && direction === "loses")).toISOString();
  return explainCell({ person: person.id, action: abilityKey(abilities[0]!), type, record, at });
}

function countCell(type: RecordType, count: number): string {
  if (isWhole(type)) return typeLabel(type);
  return count ? countInWords(count, nounOf(type), uncapitalize(typePlural(type))) : `New ${uncapitalize(typePlural(type))}`;
}

/** Among a group's members, those to whom the very same happened share a row. */
export function mergedEvents({ events, ofOneRecord }: Pick<Changes, "events" | "ofOneRecord">): AccessEvent[][] {
  if (ofOneRecord) return events.map((event) => [event]);
  const lists = [...new Set(events.map(({ ids }) => ids))];
  const numbers = new Map(lists.map((ids, index) => [ids, index]));
  const keyOf = ({ instant, revision, type, direction, abilities, ids, causes }: AccessEvent): string[] => [
    JSON.stringify([instant, revision, type, direction, abilities.map(abilityKey), numbers.get(ids), causes]),
  ];
  return [...indexBy(events, keyOf).values()];
}

/** A row for each change, with how many records it concerned. */
export async function listChanges(changes: Changes): Promise<Listing> {
  const { worlds, whose, query, purpose } = changes;
  const cellsOf = await commonCells(changes);
  const rows = mergedEvents(changes).map((alike, index): Row => {
    const event = alike[0]!;
    const { ids, instant, revision } = event;
    const type = typeAmong(worlds, event.type);
    const people = alike.map(({ person }) => person).sort(byName);
    const at = instant.toISOString();
    const who = people.length === 1 ? { person: event.person.id } : whose;
    const href = accessChangesHref({
      ...who,
      type: type.id,
      from: at,
      to: at,
      revision,
      show: event.ofExistence ? "each-created" : "each",
    });
    const names = people.map(({ name }) => name);
    const many = purpose === "screen" && !query.print && !query.search && people.length > MOST_NAMES;
    return {
      id: String(index),
      cells: {
        ...cellsOf(event),
        person: many
          ? { text: countInWords(people.length, "person", "people"), note: listInWords(names, "and", MOST_NAMES) }
          : people.map((person) => namedCell(person)),
        records: { text: countCell(type, ids.length), href: ids.length && !isWhole(type) ? href : undefined },
        explain: ids.length ? explainOn(event, isWhole(type) ? undefined : ids[0]) : undefined,
      },
    };
  });
  const filters: Record<string, Column["filter"]> = {
    change: filterOf(Object.values(DIRECTION_CELLS).map(({ text }) => text)),
    actions: "text",
    by: filterOn(rows, "by"),
  };
  const columns = columnsFor(changes, { id: "records", label: "On" }).map((column) => ({
    ...column,
    filter: filters[column.id],
    sortable: ["when", "person", "change", "by"].includes(column.id),
  }));
  return listRows(columns, rows, query);
}

/** A row for each record of each change. There can be millions, so only those of the page are made. */
export async function listEachRecord(changes: Changes): Promise<Listing> {
  const { span, worlds, events, query } = changes;
  const { search, page, pageSize } = query;
  const types = [...new Set(events.map(({ type }) => type))];
  const matching = new Map<string, Set<string>>();
  for (const type of search ? types : []) {
    matching.set(type, new Set((await findRecordsDuring(span, type, { text: search })).map(({ id }) => id)));
  }
  let total = 0;
  const shown = events.flatMap((event) => {
    const ids = search ? event.ids.filter((id) => matching.get(event.type)!.has(id)) : event.ids;
    const skipped = (page - 1) * pageSize - total;
    total += ids.length;
    return ids.slice(Math.max(0, skipped), Math.max(0, skipped + pageSize)).map((id) => ({ event, id }));
  });
  const names = new Map<string, string>();
  for (const [type, some] of indexBy(shown, ({ event }) => [event.type])) {
    const ids = [...new Set(some.map(({ id }) => id))];
    for (const entity of await findRecordsDuring(span, type, { ids })) names.set(`${type} ${entity.id}`, recordInWords(entity));
  }
  const cellsOf = await commonCells(changes);
  const rows = shown.map(({ event, id }, index): Row => {
    const type = typeAmong(worlds, event.type);
    const href = accessChangesHref({
      person: event.person.id,
      type: type.id,
      record: id,
      from: span.from === span.to ? undefined : span.from,
      to: span.from === span.to ? span.end.day : span.to,
    });
    const record = isWhole(type)
      ? { text: typeLabel(type), href }
      : { text: names.get(`${type.id} ${id}`) ?? id, note: typeLabel(type), href };
    return { id: String(index), cells: { ...cellsOf(event), record, explain: explainOn(event, id) } };
  });
  return { columns: columnsFor(changes, { id: "record", label: "Record" }), rows, total, query };
}

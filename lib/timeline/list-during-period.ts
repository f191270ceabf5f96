import { z } from "zod";
import { byName, namedCell } from "@/lib/audit/cells";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, typeLabel } from "@/lib/engine/labels";
import { policyKindOf } from "@/lib/engine/plan";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { abilityKey } from "@/lib/impact/abilities";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { code, optional } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { abilitiesAmong, doingInWords, onRecords, worldsOf } from "./abilities";
import { abilityOption, chosenOf, typeAmong, typeChoices } from "./choices";
import type { AccessEvent } from "./event";
import { authorCells, causeCells } from "./event-cells";
import { followRecord } from "./follow-record";
import { durationInWords, intervalsOf, type Interval } from "./intervals";
import { lanesOf, type Lanes } from "./lanes";
import { accessChangesHref } from "./links";
import { pastOf } from "./replay";
import { isBackwards, SPAN_INPUT, spanOf, type Span } from "./span";
import { localTime, reportOver, unaskedOver } from "./span-report";

const TITLE = "During a Period";

const EXTENTS = { part: "Partly", whole: "Throughout" };

const columnsFor = (hidden: boolean): Column[] => [
  { id: "person", label: "Person", sortable: true },
  { id: "from", label: "From", sortable: true, look: "code" },
  { id: "until", label: "Until", sortable: true, look: "code" },
  { id: "lasted", label: "Lasted", filter: filterOf(Object.values(EXTENTS)) },
  { id: "began", label: "Began with" },
  { id: "ended", label: "Ended with" },
  // A local time comes twice when the clocks go back.
  { id: "fromUtc", label: "From (UTC)", look: "code", hidden },
  { id: "untilUtc", label: "Until (UTC)", look: "code", hidden },
];

const isWhole = ({ began, ended, from }: Interval, { first }: Span): boolean => !ended && (!began || from <= first);

const people = (count: number): string => countInWords(count, "person", "people");

function answerOf(all: number, throughout: number): string {
  if (all === 0) return "Nobody, at any time.";
  if (all === throughout) return `${people(all)}, throughout.`;
  const part = (all - throughout).toLocaleString("en");
  return `${people(all)}${throughout ? `: ${throughout.toLocaleString("en")} throughout, and ${part}` : ","} for part of it.`;
}

const MOST_LANES = 25;

function pictureOf(span: Span, whole: readonly Interval[], partial: readonly Interval[]): Lanes | undefined {
  const byPerson = [...indexBy(partial, ({ person }) => [person.id]).values()];
  if (byPerson.length === 0) return undefined;
  const lanes = byPerson.slice(0, MOST_LANES).map((intervals) => [intervals[0]!.person.name, intervals] as const);
  const others = whole.length === 1 ? whole[0]!.person.name : `${people(whole.length)} throughout`;
  const picture = lanesOf(span, "Who could, and when", [
    ...lanes,
    ...(whole.length ? [[others, whole.slice(0, 1)] as const] : []),
  ]);
  return {
    ...picture,
    note:
      byPerson.length > MOST_LANES
        ? `The table has ${people(byPerson.length - MOST_LANES)} more who could for part of it.`
        : undefined,
  };
}

/** Who could do something with a record at any time of a period: a row for each unbroken interval, the partial ones first. */
export const duringPeriod = defineListing({
  input: z.object({ ...SPAN_INPUT, type: optional(code), record: optional(code), action: optional(code) }),
  needs: MAY_ASK,
  async run(asked, query, reading, purpose) {
    const span = await pastOf(await spanOf(reading, asked));
    const worlds = [reading.world, ...worldsOf(span)];
    const type = asked.type === undefined ? undefined : typeAmong(worlds, asked.type);
    const record = type && (await chosenOf(span, type, asked.record));
    const abilities = type ? onRecords(type, abilitiesAmong(worlds, type.id)) : [];
    const wanted = asked.action ?? (type && policyKindOf(type).writeAction);
    const ability = abilities.find((each) => abilityKey(each) === wanted) ?? (asked.action ? undefined : abilities[0]);
    if (type && asked.action && !ability)
      throw new Refusal("invalid", `There is no action "${asked.action}" on the type ${typeLabel(type)}.`);
    const form = {
      ...typeChoices(worlds),
      asked: { type: type?.id ?? "", record: asked.record ?? "", action: ability ? abilityKey(ability) : "" },
      records: record ? [record.option] : [],
      actions: ability ? [abilityOption(ability)] : [],
    };
    if (!type || !record || !ability || isBackwards(span))
      return { ...unaskedOver(TITLE, span, query, purpose, "Choose a record first."), ...form, picture: undefined };

    const story = await followRecord(span, { type: type.id, id: record.id, abilities: [ability] });
    const intervals = intervalsOf(span, story, ability).sort((a, b) => byName(a.person, b.person));
    const [whole, partial] = [true, false].map((side) => intervals.filter((each) => isWhole(each, span) === side)) as [
      Interval[],
      Interval[],
    ];
    const authorOf = await authorCells(span, story.events);
    const why = (event: AccessEvent | undefined, otherwise: string): Row["cells"][string] =>
      event
        ? [...causeCells(event), { text: "", note: [authorOf(event).text, authorOf(event).note].filter(Boolean).join(". ") }]
        : { text: "", note: otherwise };
    const about = { type: type.id, record: record.id };
    const rows = [...partial, ...whole].map((interval, index): Row => {
      const { person, from, until, began, ended } = interval;
      return {
        id: String(index),
        cells: {
          person: namedCell(person, accessChangesHref({ ...about, person: person.id, from: span.from, to: span.to })),
          from: localTime(span, from),
          until: localTime(span, until),
          lasted: { text: isWhole(interval, span) ? EXTENTS.whole : EXTENTS.part, note: durationInWords(interval) },
          began: why(began, "Had it before"),
          ended: why(ended, "Still had it"),
          fromUtc: from.toISOString(),
          untilUtc: until.toISOString(),
          explain: explainCell({ ...about, person: person.id, action: abilityKey(ability), at: from.toISOString() }),
        },
      };
    });
    const report = await reportOver(TITLE, span, {
      question: `Who ${span.first > reading.instant ? "will be able to" : "could"} ${doingInWords(ability, record.about)} at any time in the period?`,
      answer: record.existed
        ? answerOf(new Set(intervals.map(({ person }) => person.id)).size, whole.length)
        : "This record did not exist in the period.",
      listing: listRows([...columnsFor(purpose === "screen"), ...explainColumn(query, purpose)], rows, query),
    });
    return { ...report, ...form, picture: pictureOf(span, whole, partial) };
  },
});

import { z } from "zod";
import { byName } from "@/lib/audit/cells";
import { withCode } from "@/lib/audit/report";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, listInWords, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Ability } from "@/lib/impact/abilities";
import { defineListing } from "@/lib/listing/define-listing";
import { code, optional, orElse } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { abilitiesAmong, onRecords, worldsOf } from "./abilities";
import { listChanges, listEachRecord, mergedEvents } from "./change-rows";
import { chosenOf, typeAmong, typeChoices } from "./choices";
import type { AccessEvent } from "./event";
import { followPeople } from "./follow-people";
import { followRecord, type RecordStory } from "./follow-record";
import { intervalsOf } from "./intervals";
import { lanesOf, type Lanes } from "./lanes";
import { accessChangesHref } from "./links";
import { pastOf } from "./replay";
import { isBackwards, SPAN_INPUT, spanOf, type Span } from "./span";
import { reportOver, unaskedOver } from "./span-report";

const TITLE = "Access Changes";

const input = z.object({
  ...SPAN_INPUT,
  whose: optional(z.enum(["person", "group", "everyone"])),
  person: optional(code),
  group: optional(code),
  type: optional(code),
  record: optional(code),
  /** `created` has the records that were created or deleted; `each` has a row for each record. */
  show: orElse(z.enum(["changes", "each", "created", "each-created"]), "changes"),
  /** Tells apart revisions with the same instant. */
  revision: optional(z.coerce.number().int()),
});

/** One person's access to one record: a lane for each set of actions that came and went together. */
function pictureOf(span: Span, story: RecordStory, abilities: readonly Ability[]): Lanes {
  const each = abilities.map((ability) => ({ ability, intervals: intervalsOf(span, story, ability) }));
  const alike = indexBy(each, ({ intervals }) => [JSON.stringify(intervals.map(({ from, until }) => [from, until]))]);
  const lanes = [...alike.values()].map((some) => {
    const labels = some.map(({ ability }) => ability.label);
    return [listInWords(labels, "and", 5), some[0]!.intervals] as const;
  });
  return lanesOf(
    span,
    "Their access over time",
    lanes.sort((a, b) => Number(b[1].length > 0) - Number(a[1].length > 0)),
  );
}

function answerOf(rows: readonly AccessEvent[][], ofOnePerson: boolean): string {
  if (rows.length === 0) return "No change.";
  const gains = rows.filter(([event]) => event!.direction === "gains").length;
  const instants = new Set(rows.map(([event]) => `${event!.instant.getTime()} ${event!.revision}`)).size;
  const people = new Set(rows.flat().map(({ person }) => person.id)).size;
  const whom = ofOnePerson ? "" : ` for ${countInWords(people, "person", "people")}`;
  return `${countInWords(gains, "gain")} and ${countInWords(rows.length - gains, "loss", "losses")}${whom}, on ${countInWords(instants, "occasion")}.`;
}

const newestFirst = (a: AccessEvent, b: AccessEvent): number =>
  b.instant.getTime() - a.instant.getTime() ||
  (b.revision ?? 0) - (a.revision ?? 0) ||
  byName(a.person, b.person) ||
  b.ids.length - a.ids.length;

/** What a person, a group's members or everyone gained and lost in a period, when, and by which change and whose. */
export const accessChanges = defineListing({
  input,
  needs: MAY_ASK,
  async run(asked, query, reading, purpose) {
    const span = await pastOf(await spanOf(reading, asked));
    const worlds = [reading.world, ...worldsOf(span)];
    const { show, whose: about = asked.group ? "group" : asked.type && !asked.person ? "everyone" : "person" } = asked;
    const holderType = about === "group" ? "group" : "user";
    const holder = about === "everyone" ? undefined : await chosenOf(span, typeAmong(worlds, holderType), asked[about]);
    const type = asked.type === undefined ? undefined : typeAmong(worlds, asked.type);
    const record = type && (await chosenOf(span, type, asked.record));
    const whose = { person: about === "person" ? holder?.id : undefined, group: about === "group" ? holder?.id : undefined };
    const form = {
      ...typeChoices(worlds),
      asked: {
        whose: about,
        person: whose.person ?? "",
        group: whose.group ?? "",
        type: type?.id ?? "",
        record: asked.record ?? "",
      },
      holders: holder ? [holder.option] : [],
      records: record ? [record.option] : [],
      href: accessChangesHref({
        ...whose,
        type: type?.id,
        record: asked.record,
        from: span.from,
        to: span.to,
        revision: asked.revision,
      }),
      show,
      ofOneRecord: record !== undefined,
    };
    if (!(about === "everyone" ? record : holder) || isBackwards(span))
      return {
        ...unaskedOver(TITLE, span, query, purpose, "Choose a person, a group or a record first."),
        ...form,
        picture: undefined,
      };

    const ofExistence = show.endsWith("created");
    const abilities = type ? onRecords(type, abilitiesAmong(worlds, type.id)) : [];
    const story = record && (await followRecord(span, { ...whose, type: type!.id, id: record.id, abilities }));
    const events = (story?.events ?? (await followPeople(span, { ...whose, type: type?.id, ofExistence })))
      .filter((event) => event.ofExistence === ofExistence && (asked.revision ?? event.revision) === event.revision)
      .sort(newestFirst);
    const changes = { span, worlds, whose, events, ofOneRecord: form.ofOneRecord, query, purpose };

    const name = holder && withCode(holder.option.label, holder.id);
    const who = { person: name, group: `the members of group ${name}`, everyone: "anyone" }[about];
    const on = record ? ` to ${record.about}` : type ? ` to ${uncapitalize(typePlural(type))}` : "";
    const only = `${ofExistence ? " as records were created or deleted" : ""}${asked.revision === undefined ? "" : ` in revision ${asked.revision}`}`;
    const missing = holder?.existed === false ? about : record?.existed === false ? "record" : undefined;
    const report = await reportOver(TITLE, span, {
      question: `Which access${on} ${span.first > reading.instant ? "will" : "did"} ${who} gain or lose${only}?`,
      answer: missing ? `This ${missing} did not exist in the period.` : answerOf(mergedEvents(changes), about === "person"),
      listing: await (show.startsWith("each") ? listEachRecord : listChanges)(changes),
    });
    return {
      ...report,
      ...form,
      picture: story && about === "person" && !missing ? pictureOf(span, story, abilities) : undefined,
    };
  },
});

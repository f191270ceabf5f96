import { z } from "zod";
import { periodInWords } from "@/lib/engine/labels";
import { settingsOf } from "@/lib/engine/world";
import type { Right } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { addDays, instantInWords, lastInstantOf } from "@/lib/model/time";
import { checkPeriod, period } from "@/lib/model/values";
import type { Fact } from "@/lib/audit/report";
import { actorInWords, askedFacts, eventCell } from "./entry-words";
import { EVENTS, findEntries } from "./find-entries";
import { entryHref } from "./links";

export const MAY_READ_LOG: Right = ["read", "console.audit"];

const COLUMNS: Column[] = [
  { id: "number", label: "Entry", look: "code", sortable: true },
  { id: "when", label: "When", look: "code", sortable: true },
  { id: "who", label: "Who", filter: "text" },
  { id: "event", label: "Event", filter: filterOf(EVENTS) },
  { id: "summary", label: "What", look: "prose" },
  { id: "revision", label: "Revision", look: "number", hidden: true },
  { id: "action", label: "Action", look: "code", hidden: true },
  { id: "hash", label: "Hash", look: "code", hidden: true },
];

/** Days outside these years would be instants that the database cannot read, and hold no entries anyway. */
const endOf = (day: string, timeZone: string, daysLater = 0): Date =>
  lastInstantOf(addDays(day < "1970" ? "1970-01-01" : day > "9998" ? "9998-01-01" : day, daysLater), timeZone);

export const listEntries = defineListing({
  input: z.object(period).superRefine(checkPeriod),
  needs: MAY_READ_LOG,
  async run({ from, to }, query, reading) {
    const { timeZone } = settingsOf(reading.world);
    const { search, filters, sort, page, pageSize } = query;
    const { entries, total } = await findEntries(
      reading,
      {
        ...{ search, who: filters.who, events: filters.event },
        after: from === undefined ? undefined : endOf(from, timeZone, -1),
        upTo: to === undefined ? undefined : endOf(to, timeZone),
      },
      { offset: (page - 1) * pageSize, limit: pageSize, oldestFirst: sort?.descending === false },
    );
    const rows = entries.map((entry): Row => {
      const { number, at, summary, revision, action, hash } = entry;
      const said = { when: instantInWords(at, timeZone), who: actorInWords(entry), event: eventCell(entry) };
      return {
        id: String(number),
        href: entryHref(number),
        cells: { number: String(number), ...said, summary, revision: revision ?? undefined, action, hash },
      };
    });
    const heading: Fact[] = [["Period", periodInWords({ from, to })], ...askedFacts(reading)];
    return {
      title: "Audit Log",
      heading,
      period: { from: from ?? "", to: to ?? "" },
      listing: { columns: COLUMNS, rows, total, query },
    };
  },
});

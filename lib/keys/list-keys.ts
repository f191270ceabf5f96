import { z } from "zod";
import { settingsOf } from "@/lib/engine/world";
import { mayEach } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell } from "@/lib/listing/listing";
import { SCOPES } from "@/lib/model/collections";
import { addDays, dayOf, instantInWords } from "@/lib/model/time";

const COLUMNS: Column[] = [
  { id: "name", label: "Name", sortable: true },
  { id: "status", label: "Status", sortable: true, filter: filterOf(["Active", "Expires soon", "Expired", "Revoked"]) },
  { id: "scopes", label: "Scopes", filter: filterOf(SCOPES) },
  { id: "lastUsed", label: "Last used", sortable: true },
  { id: "expires", label: "Expires", sortable: true },
  { id: "created", label: "Created", sortable: true },
  { id: "id", label: "ID", look: "code", hidden: true },
];

const SOON_MS = 14 * 86_400_000;
const USUAL_DAYS = 365;

/** Keys in use come first, the newest at the top. */
export const listKeyRows = defineListing({
  input: z.object({}),
  needs: ["read", "console.keys"],
  async run(_input, query, reading) {
    const { db, instant: now, day, world } = reading;
    const { timeZone } = settingsOf(world);
    const minuteOf = (instant: Date): string => instantInWords(instant, timeZone).slice(0, 16);
    const keys = await db.apiKey.findMany({ omit: { hash: true }, orderBy: { created: "desc" } });
    const hasEnded = ({ revoked, expires }: (typeof keys)[number]): boolean =>
      revoked !== null || (expires !== null && expires <= now);

    function statusOf(key: (typeof keys)[number]): RichCell {
      if (key.revoked) return { text: "Revoked", tone: "neutral", note: minuteOf(key.revoked) };
      if (hasEnded(key)) return { text: "Expired", tone: "neutral" };
      const isSoon = key.expires && key.expires.getTime() - now.getTime() < SOON_MS;
      return isSoon ? { text: "Expires soon", tone: "warning" } : { text: "Active", tone: "good" };
    }

    const rows = keys
      .sort((a, b) => Number(hasEnded(a)) - Number(hasEnded(b)))
      .map((key) => ({
        id: key.id,
        cells: {
          name: key.name,
          status: statusOf(key),
          scopes: key.scopes,
          lastUsed: key.lastUsed ? minuteOf(key.lastUsed) : "Never",
          expires: key.expires ? minuteOf(key.expires) : "Never",
          created: dayOf(key.created, timeZone),
          id: key.id,
        },
      }));
    const [mayCreate, mayRevoke] = await mayEach(reading, [
      ["create", "console.keys"],
      ["delete", "console.keys"],
    ]);
    const usualEnd = addDays(day, USUAL_DAYS);
    return { title: "API Keys", listing: listRows(COLUMNS, rows, query), timeZone, usualEnd, mayCreate, mayRevoke };
  },
});

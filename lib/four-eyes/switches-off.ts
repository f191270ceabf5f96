import { settingsOf } from "@/lib/engine/world";
import { authorInWords } from "@/lib/model/actor";
import { instantInWords } from "@/lib/model/time";
import { findAuthors, findRowChanges } from "@/lib/store/row-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { TABLES } from "@/lib/store/tables";

const SHOWN_FOR_MS = 30 * 86_400_000;

/** One administrator can switch four eyes off, so the others are told for a while, even if it is on again. Newest first. */
export async function findSwitchesOff(snapshot: Snapshot): Promise<{ text: string; href: string }[]> {
  const revisions = (await findRowChanges(snapshot, TABLES.settings, "all"))
    .filter(({ before, after }) => before?.fourEyes === true && after?.fourEyes !== true)
    .map(({ revision }) => revision);
  if (revisions.length === 0) return [];
  const { timeZone, fourEyes } = settingsOf(snapshot.world);
  return [...(await findAuthors(snapshot, revisions)).values()]
    .filter(({ at }) => snapshot.instant.getTime() - at.getTime() < SHOWN_FOR_MS)
    .sort((a, b) => b.at.getTime() - a.at.getTime())
    .map(({ at, author }) => ({
      text: `${authorInWords(author)} switched four eyes off on ${instantInWords(at, timeZone)}. It is ${fourEyes ? "on again" : "off now"}.`,
      href: "/parameters",
    }));
}

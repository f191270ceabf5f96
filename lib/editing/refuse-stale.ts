import { z } from "zod";
import { capitalize, humanize, listInWords } from "@/lib/engine/labels";
import type { Change } from "@/lib/guard/use-case";
import { differingKeys, isSame } from "@/lib/model/same";
import { Refusal } from "@/lib/refusal";
import { snapshotAfter, type Snapshot } from "@/lib/store/snapshot";

/** A form's hidden value: the revision that its page was read at. */
export const startedFrom = z.int().min(0);

function shown(value: unknown): string {
  const values = [value ?? []].flat();
  if (values.some((each) => typeof each === "object")) return "";
  return values.length
    ? listInWords(
        values.map((each) => `"${each}"`),
        "and",
      )
    : "blank";
}

/**
 * Refuses an edit of something that has changed since its form was opened, and says what changed. `read` gives the thing
 * as it is in a snapshot, as flat as can be, with only what the actor may see there; the caller has checked that they may see it now.
 */
export async function refuseStale(
  { before }: Change,
  revision: number,
  what: string,
  read: (snapshot: Snapshot) => object | undefined | Promise<object | undefined>,
  labelOf: (key: string) => string = humanize,
): Promise<void> {
  if (revision >= before.revision) return;
  const [then, now] = [await read(await snapshotAfter(before, revision)), await read(before)];
  if (isSame(then, now)) return;
  if (!now) throw new Refusal("conflict", `${capitalize(what)} was deleted while you were editing it.`);
  // Only the new values are told. The revision comes from the browser, so old ones would open the history to anyone.
  const problems = differingKeys(then ?? now, now).map((key) => {
    const value = shown(Reflect.get(now, key));
    return { place: labelOf(key), message: value ? `It is now ${value}.` : "It was changed." };
  });
  throw new Refusal("stale", `Someone changed ${what} while you were editing it. Nothing was saved.`, problems);
}

import { z } from "zod";
import { occasionOf, zoned } from "@/lib/audit/occasion";
import { noSuchEntry } from "@/lib/editing/change-entry";
import type { Entries, World } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { RichCell } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { askedAt } from "@/lib/model/time";
import { editedWorld } from "@/lib/store/state";
import { pendingId } from "@/lib/store/tables";
import { changeHref } from "./describe-change";

/** The kinds of policy that have no versions: an entry is applied, and may have one pending change. */
type Unversioned = "lifecycles" | "masks" | "accessRules";

export const entryParameters = z.object({ id: z.string(), at: askedAt });

export interface EntryStanding {
  /** Set when the entry is shown as it was applied at another time. */
  asOf?: string;
  pending?: { text: string; href: string };
  mayChange: boolean;
  revision: number;
}

/** An entry with its pending change; or, with `at`, as it was applied then. `world` has the names to go with it. */
export async function findEntry<Name extends Unversioned>(
  reading: Reading,
  collection: Name,
  key: string,
  asked?: string,
): Promise<{ entry: Entries[Name]; world: World; at?: string; standing: EntryStanding }> {
  const { then, at } = await occasionOf(reading, asked);
  const change = at === undefined ? reading.state.pending.get(pendingId({ collection, key })) : undefined;
  const world = change?.entry ? editedWorld(reading.state) : then.world;
  const entry = world[collection].get(key) as Entries[Name] | undefined;
  if (!entry) throw noSuchEntry(collection);
  const isApplied = then.world[collection].has(key);
  const did = !change?.entry
    ? "deleted this. It counts until that is applied"
    : isApplied
      ? "changed this. It is shown as changed, but counts as it was"
      : "created this. It does not count yet";
  const standing = {
    asOf: at && zoned(reading, then.instant),
    pending: change && { text: `${authorInWords(change.author)} ${did}.`, href: changeHref(change) },
    mayChange: at === undefined && (!change || change.entry !== undefined) && (await may(reading, ["update", "console.policy"])),
    revision: reading.revision,
  };
  return { entry, world, at, standing };
}

/** Every entry that is applied or pending, as edited, with a badge that says which. */
export function entriesWithStatus<Name extends Unversioned>(
  { world, state }: Reading,
  collection: Name,
): { key: string; entry: Entries[Name]; status: RichCell }[] {
  const entries = new Map([...world[collection], ...editedWorld(state)[collection]] as [string, Entries[Name]][]);
  return [...entries]
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([key, entry]) => {
      const change = state.pending.get(pendingId({ collection, key }));
      const text = !change?.entry ? "Deletion pending" : world[collection].has(key) ? "Change pending" : "Not applied";
      return { key, entry, status: change ? { text, tone: "warning" } : { text: "Applied", tone: "good" } };
    });
}

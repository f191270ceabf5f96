import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import type { Change } from "@/lib/guard/use-case";
import { COLLECTIONS, entryInWords } from "@/lib/model/collections";
import { code, optional, text } from "@/lib/model/values";
import { Refusal, refuseProblems } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";

/** What companies and company sets have in common: both are facts with a code and a name. */
type Kind = "companies" | "companySets";

/** Without `startedFrom`, the entry is new. */
export const namedInput = { id: code, name: optional(text), startedFrom: z.optional(startedFrom) };

export async function saveEntry(
  change: Change,
  collection: Kind,
  { startedFrom: revision, ...entry }: { id: string; startedFrom?: number },
): Promise<Done<{ id: string }>> {
  const { id } = entry;
  const { noun } = COLLECTIONS[collection];
  const what = entryInWords(collection, { id });
  const exists = change.world[collection].has(id);
  if (revision !== undefined) {
    await refuseStale(change, revision, what, ({ world }) => world[collection].get(id));
    if (!exists) throw new Refusal("not-found", `There is no ${noun} "${id}".`);
  } else if (exists) refuseProblems([{ path: ["id"], message: `There is already a ${noun} with the code ${id}.` }]);
  const { changed } = await writeForm(change, { [collection]: [entry] });
  return { result: { id }, summary: changed ? `${exists ? "Changed" : "Created"} ${what}` : null };
}

export async function removeEntry(change: Change, collection: Kind, id: string): Promise<Done<null>> {
  const { noun, removedAs } = COLLECTIONS[collection];
  if (!change.world[collection].has(id)) throw new Refusal("not-found", `There is no ${noun} "${id}".`);
  await writeForm(change, { remove: [{ type: removedAs, id }] });
  return { result: null, summary: `Deleted ${entryInWords(collection, { id })}` };
}

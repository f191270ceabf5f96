import { indexBy } from "@/lib/engine/cached";
import type { Author } from "@/lib/model/actor";
import type { Snapshot } from "@/lib/store/snapshot";
import { select } from "@/lib/store/statement";
import { PENDING_TABLE, type PendingChange } from "@/lib/store/tables";

/** Everyone who has edited each change since it became pending, the last one first. The change itself names only that one. */
export async function findAllAuthors({ db }: Snapshot, changes: readonly PendingChange[]): Promise<Map<string, Author[]>> {
  const edits = await select<{ id: string; since: number; until: number; author: Author }>(
    db,
    (bind) => `SELECT id, since, until, "row" -> 'author' AS author FROM entry_history
      WHERE "table" = '${PENDING_TABLE.name}' AND id = ANY (${bind.texts(changes.map(({ id }) => id))}) ORDER BY until DESC`,
  );
  const byChange = indexBy(edits, ({ id }) => [id]);
  return new Map(
    changes.map(({ id, author, revision }) => {
      const authors = new Map([[`${author.kind} ${author.id}`, author]]);
      let since = revision;
      // An edit that no other one replaced was applied or discarded, and is not part of this change.
      for (const edit of byChange.get(id) ?? []) {
        if (edit.until !== since) continue;
        authors.set(`${edit.author.kind} ${edit.author.id}`, edit.author);
        since = edit.since;
      }
      return [id, [...authors.values()]];
    }),
  );
}

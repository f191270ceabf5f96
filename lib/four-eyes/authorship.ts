import { listInWords } from "@/lib/engine/labels";
import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/use-case";
import { authorInWords } from "@/lib/model/actor";
import type { PendingChange } from "@/lib/store/tables";
import { findAllAuthors } from "./authors";
import { isAmongAuthors, isBound } from "./four-eyes";

export interface Authorship {
  /** The last author; under four eyes, all of them. */
  names: string[];
  by: string;
  /** Four eyes keeps the viewer from applying it. */
  isOwn: boolean;
}

/** For the screens, by the change's id. */
export async function authorshipOf(reading: Reading, changes: readonly PendingChange[]): Promise<Map<string, Authorship>> {
  const { world, actor } = reading;
  const all = settingsOf(world).fourEyes ? await findAllAuthors(reading, changes) : undefined;
  return new Map(
    changes.map(({ id, author }) => {
      const authors = all?.get(id) ?? [author];
      const names = authors.map(authorInWords);
      return [id, { names, by: listInWords(names, "and"), isOwn: isBound(world, actor) && isAmongAuthors(actor, authors) }];
    }),
  );
}

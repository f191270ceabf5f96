import { listInWords } from "@/lib/engine/labels";
import type { RichCell } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { findAuthors } from "@/lib/store/row-changes";
import type { AccessEvent } from "./event";
import type { Span } from "./span";

const BY_ITSELF = "By itself";

export const causeCells = ({ causes }: AccessEvent): RichCell[] => causes.map(({ text, note, href }) => ({ text, note, href }));

/** For each event, whose change it was: who wrote or applied it, and who else had edited what was applied. */
export async function authorCells({ reading }: Span, events: readonly AccessEvent[]): Promise<(event: AccessEvent) => RichCell> {
  const authors = await findAuthors(
    reading,
    events.flatMap(({ revision }) => revision ?? []),
  );
  return ({ revision, causes, instant }) => {
    if (revision === undefined) return { text: BY_ITSELF, note: instant > reading.instant ? "Forecast" : undefined };
    const author = authors.get(revision)?.author;
    const text = author ? authorInWords(author) : "Unknown";
    const editors = [...new Set(causes.flatMap(({ editedBy = text }) => (editedBy === text ? [] : editedBy)))];
    return { text, note: `Revision ${revision}${editors.length ? `; edited by ${listInWords(editors, "and")}` : ""}` };
  };
}

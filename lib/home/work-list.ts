import type { Entity } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { countRecords, findRecords, type RecordFilter, type RecordPage } from "@/lib/store/find-records";
import type { Excerpt, Item } from "./show-home";

const MOST_LISTED = 6;

/** The first few records of one type, and the way to more. */
export interface WorkList {
  title: string;
  href: string;
  excerpt: Excerpt;
  /** For a list that is shown even when it is empty. */
  empty?: string;
  add?: { label: string; href: string };
}

export async function firstFew(
  reading: Reading,
  filter: RecordFilter,
  sort: RecordPage["sort"],
  itemsOf: (found: Entity[]) => Promise<Item[]>,
): Promise<Excerpt> {
  const found = await findRecords(reading, filter, { sort, limit: MOST_LISTED });
  return { items: await itemsOf(found), total: found.length < MOST_LISTED ? found.length : await countRecords(reading, filter) };
}

export const noteOf = (...parts: (string | false | undefined)[]): string | undefined =>
  parts.filter(Boolean).join(" · ") || undefined;

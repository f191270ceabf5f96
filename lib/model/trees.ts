import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";

export const PARENT = "parent";

/** Records form a tree when each has at most one `parent` of its own type. */
export function isTree({ id, stored, fields }: RecordType): boolean {
  const parent = entryOf(fields, PARENT);
  return stored && parent?.refers === id && !parent.many;
}

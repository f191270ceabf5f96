import type { Path } from "@/lib/bundle/edits";
import { nounOf } from "@/lib/engine/labels";
import type { FieldDefinition } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { offeredAmong } from "@/lib/records/references";
import type { Problem } from "@/lib/refusal";

/** A problem for each id that a picker would not offer the actor, the same for a hidden record as for a missing one. */
export async function unknownAmong(
  reading: Reading,
  field: FieldDefinition,
  ids: readonly string[],
  path: Path,
): Promise<Problem[]> {
  const type = reading.world.types.get(field.refers ?? "");
  if (!type || ids.length === 0) return [];
  const offered = await offeredAmong(reading, field, ids);
  return ids.filter((id) => !offered.includes(id)).map((id) => ({ path, message: `There is no ${nounOf(type)} "${id}".` }));
}

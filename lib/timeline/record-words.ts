import { recordInWords, valuesInWords } from "@/lib/audit/deciding-fields";
import { capitalize, countInWords, fieldLabel, listInWords, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import { definitionOf } from "@/lib/engine/world";
import type { RecordChange } from "@/lib/store/find-changes";
import { loadRecord } from "@/lib/store/find-records";
import type { Cause } from "./event";
import type { Turn } from "./replay";

/** What became of some records. Values are given only for one record, and only `withValues`: for fields that decide. */
export async function recordCause({ before, after }: Turn, change: RecordChange, withValues: boolean): Promise<Cause> {
  const { verb, fields, ids } = change;
  const type = (after.world.types.get(change.type) ?? before.world.types.get(change.type))!;
  const [noun, plural] = [uncapitalize(typeLabel(type)), uncapitalize(typePlural(type))];
  const [old, next] =
    ids.length === 1 ? [await loadRecord(before, type.id, ids[0]!), await loadRecord(after, type.id, ids[0]!)] : [];
  const only = next ?? old;
  const which = only ? `${noun} ${recordInWords(only)}` : countInWords(ids.length, noun, plural);
  if (verb !== "changed") return { text: `${capitalize(which)} ${only ? "was" : "were"} ${verb}` };

  const labels = fields.map((field) => uncapitalize(fieldLabel(type, field)));
  const text = `${capitalize(listInWords(labels, "and"))} changed on ${which}`;
  const isReadable = (field: string): boolean =>
    [before, after].every(({ world }) => world.types.has(type.id) && definitionOf(world.types.get(type.id)!, field));
  const moves: string[] = [];
  for (const [index, field] of withValues && old && next ? fields.entries() : []) {
    if (!isReadable(field)) continue;
    const [from, to] = [await valuesInWords(before, old!, [field]), await valuesInWords(after, next!, [field])];
    moves.push(`${fields.length > 1 ? `${capitalize(labels[index]!)} from` : "From"} ${from || "blank"} to ${to || "blank"}`);
  }
  return { text, note: moves.join(". ") || undefined };
}

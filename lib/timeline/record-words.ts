import { recordInWords, valuesInWords } from "@/lib/audit/deciding-fields";
import { changesBetween, withFields } from "@/lib/engine/entity";
import { capitalize, countInWords, fieldLabel, listInWords, nounOf, typePlural, uncapitalize } from "@/lib/engine/labels";
import { definitionOf } from "@/lib/engine/world";
import type { RecordChange } from "@/lib/store/find-changes";
import { loadRecord } from "@/lib/store/find-records";
import type { Cause } from "./event";
import type { Turn } from "./replay";

/** What became of some records. Values are given only for one record, and only `withValues`: for fields that decide. */
export async function recordCause({ before, after }: Turn, change: RecordChange, withValues: boolean): Promise<Cause> {
  const { verb, fields, ids } = change;
  const type = (after.world.types.get(change.type) ?? before.world.types.get(change.type))!;
  const [noun, plural] = [nounOf(type), uncapitalize(typePlural(type))];
  const [old, next] =
    ids.length === 1 ? [await loadRecord(before, type.id, ids[0]!), await loadRecord(after, type.id, ids[0]!)] : [];
  const only = next ?? old;
  const which = only ? `${noun} ${recordInWords(only)}` : countInWords(ids.length, noun, plural);
  if (verb !== "changed") return { text: `${capitalize(which)} ${only ? "was" : "were"} ${verb}` };

  const labels = fields.map((field) => uncapitalize(fieldLabel(type, field)));
  const text = `${capitalize(listInWords(labels, "and"))} changed on ${which}`;
  const moves: string[] = [];
  for (const { field, added, removed } of withValues && old && next ? changesBetween(old, next) : []) {
    const definitions = [before, after].map(({ world }) => definitionOf(world.types.get(type.id) ?? type, field));
    if (!fields.includes(field) || definitions.includes(undefined)) continue;
    const from = await valuesInWords(before, withFields(old!, { [field]: removed }), [field]);
    const to = await valuesInWords(after, withFields(next!, { [field]: added }), [field]);
    const move = definitions[1]!.many
      ? [to && `added ${to}`, from && `removed ${from}`].filter(Boolean).join("; ")
      : `from ${from || "blank"} to ${to || "blank"}`;
    moves.push(fields.length > 1 ? `${fieldLabel(type, field)}: ${move}` : capitalize(move));
  }
  return { text, note: moves.join(". ") || undefined };
}

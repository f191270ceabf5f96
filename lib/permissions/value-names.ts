import { codeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity, Rule, World } from "@/lib/engine/model";
import { ruleInWords, sourceOf, typesWith, type Coverage } from "@/lib/engine/permissions/sentences";
import { entryOf } from "@/lib/engine/text";
import type { Option } from "@/lib/listing/listing";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";

/** The type whose ids an attribute's values are, if they are: people or departments, for example. */
function referredBy(world: World, coverage: Coverage, attribute: string): string | undefined {
  const [type] = typesWith(world, coverage, attribute);
  const source = type && sourceOf(world, type, attribute);
  return source && entryOf(source.type.fields, source.field)?.refers;
}

export const nameOf = (record: Entity): string => valuesOf(record, "name")[0] ?? record.id;

export function referenceOption(record: Entity): Option {
  const [label, code] = [nameOf(record), codeOf(record)];
  return { value: record.id, label, note: code === label ? undefined : code };
}

/** The names of those of a rule's values that are ids. */
export async function namesOfValues(snapshot: Snapshot, coverage: Coverage, { attribute, values }: Rule): Promise<Option[]> {
  const type = attribute !== undefined && values ? referredBy(snapshot.world, coverage, attribute) : undefined;
  return type ? [...(await loadRecords(snapshot, type, values!)).values()].map(referenceOption) : [];
}

export interface RuleWords {
  sentence: string;
  /** Every value, as the sentence would show it. */
  values?: string[];
}

/** The engine's sentence, with names where the rule holds the ids of records. */
export async function ruleWords(snapshot: Snapshot, coverage: Coverage, rule: Rule): Promise<RuleWords> {
  const names = new Map((await namesOfValues(snapshot, coverage, rule)).map(({ value, label }) => [value, label]));
  const values = rule.values?.map((value) => names.get(value) ?? value);
  return {
    sentence: ruleInWords(snapshot.world, coverage, { ...rule, values }),
    values: values?.map((value) => value || "blank"),
  };
}

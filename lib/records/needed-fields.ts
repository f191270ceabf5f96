import type { Condition } from "@/lib/engine/condition";
import type { RecordType } from "@/lib/engine/model";
import { ownFieldsOn } from "@/lib/engine/route";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { actionFor } from "./stored-type";

type Intent = "create" | "write";

/** Whether a condition fails on every record on which all of these fields are blank. */
function failsWithout(condition: Condition, blank: readonly string[]): boolean {
  if (typeof condition === "boolean") return false;
  if (condition.op === "all") return condition.of.some((part) => failsWithout(part, blank));
  if (condition.op === "any") return condition.of.every((part) => failsWithout(part, blank));
  return "path" in condition && ownFieldsOn(condition.path).every((field) => blank.includes(field));
}

async function reachFor(reading: Reading, type: RecordType, intent: Intent): Promise<Condition> {
  return type.governedBy !== "privileges" || reachOf(reading, actionFor(reading.world, type, intent), type.id);
}

/** The references without which the actor's own privileges allow no such record, as a BIE's contexts. Their form requires them. */
export async function neededFields(reading: Reading, type: RecordType, intent: Intent): Promise<string[]> {
  const reach = await reachFor(reading, type, intent);
  return Object.keys(type.fields).filter((field) => type.fields[field]!.refers && failsWithout(reach, [field]));
}

/** The fewest of some blank fields of which the actor's privileges need any one, as a category's parent or shops. */
export async function neededAmong(reading: Reading, type: RecordType, intent: Intent, blank: string[]): Promise<string[]> {
  const reach = await reachFor(reading, type, intent);
  if (!failsWithout(reach, blank)) return [];
  return blank.reduce((kept, field) => {
    const others = kept.filter((other) => other !== field);
    return failsWithout(reach, others) ? others : kept;
  }, blank);
}

import type { Condition } from "@/lib/engine/condition";
import type { RecordType } from "@/lib/engine/model";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { actionFor } from "./stored-type";

/** Whether a condition fails on every record on which this field is blank. */
function needsValue(condition: Condition, field: string): boolean {
  if (typeof condition === "boolean") return false;
  if (condition.op === "all") return condition.of.some((part) => needsValue(part, field));
  if (condition.op === "any") return condition.of.every((part) => needsValue(part, field));
  if (!("path" in condition)) return false;
  const [first = { field: condition.path.field, repeat: false }] = condition.path.hops;
  return first.field === field && !first.repeat;
}

/** The references without which the actor's own privileges allow no such record, as a BIE's contexts. Their form requires them. */
export async function neededFields(reading: Reading, type: RecordType, intent: "create" | "write"): Promise<string[]> {
  if (type.governedBy !== "privileges") return [];
  const reach = await reachOf(reading, actionFor(reading.world, type, intent), type.id);
  return Object.keys(type.fields).filter((field) => type.fields[field]!.refers && needsValue(reach, field));
}

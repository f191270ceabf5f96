import type { z } from "zod";
import type { record } from "@/lib/model/facts";
import { isObject } from "@/lib/model/same";
import { isStorable, LONGEST_CODE } from "@/lib/model/values";

export type WrittenRecord = z.output<typeof record>;

const TEXT_KEYS = ["type", "id", "code", "name"];
const PLAIN_NAME = /^[A-Za-z][\w-]{0,50}$/;
const LONGEST_PLAIN_LIST = 20;

const isPlainText = (value: unknown): boolean =>
  typeof value === "string" && value !== "" && value.length <= LONGEST_CODE && isStorable(value);

const isPlainList = (values: unknown): boolean =>
  Array.isArray(values) &&
  values.length <= LONGEST_PLAIN_LIST &&
  values.every((value, index) => isPlainText(value) && values.indexOf(value) === index);

/** Whether the schema would take a record as it is, like nearly every row of a table. Asking the schema takes much longer. */
export function isPlainRecord(value: unknown): value is WrittenRecord {
  if (!isObject(value) || !isObject(value.fields) || value.type === undefined || value.id === undefined) return false;
  for (const key in value) {
    if (key === "fields" || (key === "name" && value.name === null)) continue;
    if (!TEXT_KEYS.includes(key) || !isPlainText(value[key])) return false;
  }
  for (const field in value.fields) if (!PLAIN_NAME.test(field) || !isPlainList(value.fields[field])) return false;
  return true;
}

import { z } from "zod";
import type { CollectionName } from "@/lib/engine/model";
import { limitInWords, LIMITS } from "@/lib/limits";
import { COLLECTION_NAMES, COLLECTIONS, type Scope } from "@/lib/model/collections";
import { parse, tryParse } from "@/lib/model/parse";
import { isObject } from "@/lib/model/same";
import { optional } from "@/lib/model/values";
import { Refusal, type Problem } from "@/lib/refusal";

export const FORMAT = 1;

/** An entry as it was written, not yet checked. */
export type Written = Record<string, unknown>;

export type ListName = Exclude<CollectionName, "settings"> | "records" | "priceLines" | "remove";

export type Bundle = { [Name in ListName]?: readonly unknown[] } & { mode?: "replace" | "merge"; settings?: Written };

const LIST_NAMES = [...COLLECTION_NAMES.filter((name) => name !== "settings"), "records", "priceLines", "remove"];

const version = z.object({
  ambit: z.literal(FORMAT, `A bundle begins with "ambit: ${FORMAT}", the only format that this release reads.`),
});

const envelope = z.strictObject({
  ...version.shape,
  mode: optional(z.enum(["replace", "merge"])),
  settings: optional(z.record(z.string(), z.unknown())),
  ...Object.fromEntries(LIST_NAMES.map((name) => [name, optional(z.array(z.unknown()))])),
});

/** Entries are read and decided by recursion, so their depth and size are bounded before anything looks at them. */
function refuseOversized(entry: unknown, ...path: (string | number)[]): void {
  let values = 0;
  function refuse(message: string, depth: number): never {
    throw new Refusal("invalid", message, [{ path: path.slice(0, depth), message }]);
  }
  function visit(value: unknown): void {
    if (++values > LIMITS.entryValues) refuse(`One entry can hold ${limitInWords("entryValues")} values at most.`, 2);
    if (typeof value !== "object" || value === null) return;
    if (path.length > LIMITS.entryDepth) refuse(`This is nested more than ${LIMITS.entryDepth} levels deep.`, 4);
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      visit(Reflect.get(value, key));
      path.pop();
    }
  }
  visit(entry);
}

/** Checks the outline of a bundle. Its entries are checked as they are written to the store. */
export function readBundle(document: unknown): Bundle {
  if (!isObject(document)) throw new Refusal("invalid", `A bundle is one object that begins with "ambit: ${FORMAT}".`);
  refuseOversized(document.settings, "settings");
  for (const name of LIST_NAMES) {
    const list = document[name];
    if (Array.isArray(list)) list.forEach((entry, index) => refuseOversized(entry, name, index));
  }
  return parse(envelope, document) as Bundle;
}

const anyKeys = z.record(z.string(), z.unknown());

export const asWritten = (value: unknown, path: NonNullable<Problem["path"]>, problems: Problem[]): Written | undefined =>
  isObject(value) ? value : tryParse(anyKeys, value, path, problems);

export const collectionRemovedAs = (type: unknown): CollectionName | undefined =>
  COLLECTION_NAMES.find((name) => COLLECTIONS[name].removedAs === type);

/** The scopes that an API key needs for what a bundle holds, whether or not that changes anything. */
export function scopesFor(bundle: Bundle): Scope[] {
  const held = COLLECTION_NAMES.filter((name) => (name === "settings" ? bundle.settings : bundle[name]?.length));
  const removed = (bundle.remove ?? []).map((written) => collectionRemovedAs(isObject(written) && written.type));
  const scopes = [...held, ...removed].map((name) => (name ? COLLECTIONS[name].scope : "records"));
  return [...new Set<Scope>(bundle.records?.length || bundle.priceLines?.length ? [...scopes, "records"] : scopes)];
}

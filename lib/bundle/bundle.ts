import { z } from "zod";
import type { CollectionName } from "@/lib/engine/model";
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

const DEEPEST = 100;

/** Conditions are read and decided by recursion, so their depth is bounded before anything looks at them. */
function refuseDeepNesting(value: unknown, path: (string | number)[]): void {
  if (typeof value !== "object" || value === null) return;
  if (path.length > DEEPEST) {
    const message = `This is nested more than ${DEEPEST} levels deep.`;
    throw new Refusal("invalid", message, [{ path: path.slice(0, 4), message }]);
  }
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof inner === "object") refuseDeepNesting(inner, [...path, key]);
  }
}

/** Checks the outline of a bundle. Its entries are checked as they are written to the store. */
export function readBundle(document: unknown): Bundle {
  if (!isObject(document)) throw new Refusal("invalid", `A bundle is one object that begins with "ambit: ${FORMAT}".`);
  for (const name of ["scopes", "privilegeTables", "lifecycles", "accessRules"]) refuseDeepNesting(document[name], [name]);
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

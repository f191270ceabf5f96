import { keyOf, withPuts, type Entry, type Put } from "@/lib/model/collections";
import * as facts from "@/lib/model/facts";
import { SCHEMAS } from "@/lib/model/schemas";
import { SHIPPED } from "@/lib/presets/shipped";
import { check } from "../decide";
import { directoryEntity, isDirectoryType, toEntity } from "../entity";
import type { CollectionName, Entity, Lookup, Situation } from "../model";
import type { Bundle, Question } from "./reference/written";

/** The laws build many worlds from mostly the same entries, which never change. */
const parsed = new WeakMap<object, Entry>();

/** The built-in areas and a bundle, all applied, with no database. */
export function situationOf(bundle: Bundle, day = "2026-03-02"): Situation {
  const puts = (Object.keys(SCHEMAS) as CollectionName[]).flatMap((collection) =>
    [bundle[collection] ?? []].flat().map((written): Put => {
      const entry = parsed.get(written) ?? SCHEMAS[collection].parse(JSON.parse(JSON.stringify(written)));
      parsed.set(written, entry);
      return { collection, key: keyOf(entry), entry };
    }),
  );
  const world = withPuts(SHIPPED, puts);
  const records = new Map<string, Entity>();
  for (const written of bundle.records ?? []) {
    const { type, id, code = id, name = id, fields } = facts.record.parse(written);
    records.set(`${type} ${id}`, toEntity(type, id, { ...fields, code: [code], name: [name] }));
  }
  const lookup: Lookup = (type, ids) =>
    ids.flatMap((id) => (isDirectoryType(type) ? directoryEntity(world, type, id) : records.get(`${type} ${id}`)) ?? []);
  return { world, day, lookup };
}

/** "ana view erp.project P1" */
export function asked(words: string, more: Partial<Question> = {}): Question {
  const [person, action, type, id] = words.split(" ") as [string, string, string, string];
  return { person, action, type, id, ...more };
}

export const allowedIn = (bundle: Bundle, words: string, more?: Partial<Question>): boolean =>
  check(situationOf(bundle), asked(words, more));

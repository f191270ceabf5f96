import { z } from "zod";
import { kept } from "@/lib/engine/cached";
import { capitalize } from "@/lib/engine/labels";
import type { CollectionName, Group, World } from "@/lib/engine/model";
import { DEFAULT_SETTINGS, SETTINGS_ID } from "@/lib/engine/world";
import {
  COLLECTION_NAMES,
  COLLECTIONS,
  entriesOf,
  entryInWords,
  keyOf,
  type Entry,
  type Identity,
} from "@/lib/model/collections";
import { ruleIdentity } from "@/lib/model/lifecycles";
import { pathInWords, tryParse } from "@/lib/model/parse";
import { checkHolder, holder, versionNumber } from "@/lib/model/policy";
import { isObject } from "@/lib/model/same";
import { SCHEMAS } from "@/lib/model/schemas";
import { code } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import { eachInTurns } from "@/lib/store/in-turns";
import { asWritten, collectionRemovedAs, type Bundle, type Written } from "./bundle";
import { dropGrants } from "./drop-grants";
import { unreadableName, type Edits, type EntryEdit, type Path } from "./edits";
import { extendBuiltInType } from "./extend-type";

const IDENTITIES: Partial<Record<CollectionName, z.ZodRawShape>> = {
  settings: {},
  permissions: { id: code, version: versionNumber },
  authorizations: { ...holder, version: versionNumber },
  masks: { person: code },
  accessRules: ruleIdentity,
};

function identitySchema(collection: CollectionName, removing: boolean): z.ZodType<Identity> {
  const shape = IDENTITIES[collection] ?? { id: code };
  const schema = (removing ? z.strictObject({ ...shape, type: z.string() }) : z.object(shape)) as z.ZodType<Identity>;
  if (collection === "settings") return schema.transform(() => ({ id: SETTINGS_ID }));
  return collection === "authorizations" ? schema.superRefine(checkHolder) : schema;
}

/** Only the keys that are written change; `fields` merges field by field. */
function merge(stored: Entry | undefined, written: Written): Written {
  const fields = stored && "fields" in stored && isObject(written.fields) && { fields: { ...stored.fields, ...written.fields } };
  return { ...stored, ...written, ...fields };
}

/** A deleted person's memberships go with them. */
function leaveGroups(world: World, edits: Map<string, EntryEdit>): void {
  const gone = new Set(
    [...edits.values()].flatMap(({ collection, key, entry }) => (collection === "people" && !entry ? [key] : [])),
  );
  if (gone.size === 0) return;
  for (const [key, before] of world.groups) {
    const edit = edits.get(`groups ${key}`) ?? { collection: "groups", key, before, entry: before, implied: true };
    const group = edit.entry as Group | undefined;
    if (!group?.members.some((id) => gone.has(id))) continue;
    edits.set(`groups ${key}`, { ...edit, entry: { ...group, members: group.members.filter((id) => !gone.has(id)) } });
  }
}

/** Reads all but the records of a bundle into `edits`. `world` is what is stored, pending policy included. */
export async function readEntries(world: World, bundle: Bundle, { entries, problems, unreadable }: Edits): Promise<void> {
  const edits = new Map<string, EntryEdit>();
  const schemas = new Map<string, z.ZodType<Identity>>();

  function read(collection: CollectionName, written: Written, path: Path, removing: boolean): void {
    const schema = kept(schemas, `${collection} ${removing}`, () => identitySchema(collection, removing));
    const identity = tryParse(schema, written, path, problems);
    if (!identity) return;
    const key = keyOf(identity);
    const refuse = (why: string): void =>
      void problems.push({ path, message: `${capitalize(entryInWords(collection, identity))} ${why}` });
    const first = edits.get(`${collection} ${key}`);
    if (first) return refuse(`is given twice; it is also at ${pathInWords(first.path!)}.`);

    // Settings hold before they are first stored, so writing the defaults is no change.
    const unstored = collection === "settings" ? { ...DEFAULT_SETTINGS, id: SETTINGS_ID } : undefined;
    const before = entriesOf(world, collection).get(key) ?? unstored;
    if (removing) {
      if (entriesOf(SHIPPED, collection).has(key) || collection === "settings")
        return refuse("is built in, and cannot be removed.");
      return void edits.set(`${collection} ${key}`, { collection, key, path, before });
    }
    const whole = bundle.mode === "merge" || collection === "settings" ? merge(before, written) : written;
    const entry = tryParse<Entry>(
      SCHEMAS[collection],
      collection === "types" ? extendBuiltInType(whole, path, problems) : whole,
      path,
      problems,
    );
    if (entry) edits.set(`${collection} ${key}`, { collection, key, path, before, entry });
    else unreadable.add(unreadableName(COLLECTIONS[collection].removedAs, identity.id));
  }

  if (bundle.settings) read("settings", bundle.settings, ["settings"], false);
  for (const collection of COLLECTION_NAMES) {
    if (collection === "settings") continue;
    await eachInTurns(bundle[collection], (value, index) => {
      const written = asWritten(value, [collection, index], problems);
      if (written) read(collection, written, [collection, index], false);
    });
  }
  await eachInTurns(bundle.remove, (written, index) => {
    const collection = isObject(written) && collectionRemovedAs(written.type);
    if (collection) read(collection, written, ["remove", index], true);
  });
  leaveGroups(world, edits);
  dropGrants(world, bundle, edits);
  for (const edit of edits.values()) entries.push(edit);
}

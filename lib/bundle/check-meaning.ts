import { isDirectoryType } from "@/lib/engine/entity";
import { humanize, processLabel } from "@/lib/engine/labels";
import { FORM, PROGRAM } from "@/lib/engine/lifecycles/model";
import type { CollectionName, Entries, Permission, RecordType, Rule, World } from "@/lib/engine/model";
import { parsePath } from "@/lib/engine/path";
import { STANDARD_ACTIONS } from "@/lib/engine/permissions/plan-permissions";
import { attributesOf, documentsOf } from "@/lib/engine/permissions/rules";
import { typesWith } from "@/lib/engine/permissions/sentences";
import { entryOf } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Entry } from "@/lib/model/collections";
import type { Problem } from "@/lib/refusal";
import { collectionRemovedAs } from "./bundle";
import { checkDutyRule } from "./check-duties";
import { faultInExpression, faultInRange } from "./check-expression";
import { checkAccessRule, checkGrant, checkLifecycle } from "./check-lifecycles";
import { isOwnKey, type Path } from "./edits";

/** What the engine takes for granted about an entry, checked before it is stored. Paths are within the entry. */

const at = (path: Path, message: string | false | undefined): Problem[] => (message ? [{ path, message }] : []);

function faultInPath(world: World, type: string, text: string): string | false {
  const path = parsePath(world.types, type, text);
  return typeof path === "string" && `The path "${text}" cannot be read: ${path}.`;
}

export function checkRule(world: World, permission: Pick<Permission, "process" | "documents">, rule: Rule): Problem[] {
  const { process } = permission;
  const { attribute, own, from, to } = rule;
  if (attribute === undefined) return [];
  if (!attributesOf(world, process).includes(attribute)) {
    return at(["attribute"], `"${attribute}" is not an attribute of ${processLabel(world, process)}.`);
  }
  if (own)
    return at(
      ["own"],
      !entryOf(world.processes.get(process)?.own, attribute) && `${humanize(attribute)} cannot be the employee's own.`,
    );
  if (rule.values) return [];
  const paths = typesWith(world, permission, attribute).map((type) =>
    parsePath(world.types, type.id, type.attributes![attribute]![0]!),
  );
  return at(
    ["to"],
    faultInRange(
      from || undefined,
      to,
      paths.some((path) => typeof path === "object" && path.numeric),
    ),
  );
}

function checkPermission(world: World, permission: Permission): Problem[] {
  const { process, documents = [], rules } = permission;
  const foreign = documents.find((id) => !documentsOf(world, process).includes(id));
  return [
    ...at(["documents"], foreign && `"${foreign}" is not a document of ${processLabel(world, process)}.`),
    ...rules.flatMap((rule, index) =>
      checkRule(world, permission, rule).flatMap(({ path = [], message }) => at(["rules", index, ...path], message)),
    ),
  ];
}

function faultInFollowing(world: World, start: RecordType): string | undefined {
  const seen = new Set<string>();
  for (let type = start; type.follows !== undefined;) {
    if (seen.has(type.id)) return "Types cannot follow each other in a circle.";
    seen.add(type.id);
    const followed = world.types.get(entryOf(type.fields, type.follows)?.refers ?? "");
    if (followed?.governedBy !== "permissions") return `"${type.follows}" is not a reference to a type that permissions govern.`;
    type = followed;
  }
  return undefined;
}

function checkType(world: World, type: RecordType): Problem[] {
  const { id, fields, process, follows, overrides, attributes = {}, tasks = {} } = type;
  const forPermissions = (["process", "attributes", "follows", "writeLevel", "tasks"] as const).find(
    (key) => type[key] !== undefined,
  );
  return [
    ...at(["id"], !isDirectoryType(id) && collectionRemovedAs(id) && `The id "${id}" is reserved.`),
    ...at(
      ["governedBy"],
      forPermissions && type.governedBy !== "permissions" && `"${forPermissions}" needs governedBy: permissions.`,
    ),
    ...at(
      ["stored"],
      type.governedBy === "lifecycle" && !type.stored && id !== PROGRAM && id !== FORM && "Objects with a lifecycle are stored.",
    ),
    ...at(["fields"], process !== undefined && !entryOf(fields, "company") && 'A type with a process needs the field "company".'),
    ...at(["follows"], process !== undefined && follows !== undefined && "A type has a process or follows another, not both."),
    ...at(["follows"], faultInFollowing(world, type)),
    ...at(
      ["overrides"],
      overrides && (follows === undefined ? 'This needs "follows".' : faultInPath(world, id, overrides.field)),
    ),
    ...Object.entries(fields).flatMap(([field, { refers, many, needs, guards }]) => [
      ...at(["fields", field], IDENTITY_FIELDS.includes(field) && (refers ?? many) && `"${field}" is always one plain text.`),
      ...at(["fields", field], (needs ?? guards) && !refers && '"needs" and "guards" go with "refers".'),
      ...at(
        ["fields", field, "refers"],
        world.types.get(refers ?? "")?.stored === false && `Records of "${refers}" are not stored.`,
      ),
    ]),
    ...Object.entries(attributes).flatMap(([name, paths]) =>
      paths.flatMap((text) => at(["attributes", name], faultInPath(world, id, text))),
    ),
    ...Object.entries(tasks).flatMap(([name, { references = {} }]) => [
      ...at(["tasks", name], STANDARD_ACTIONS.includes(name) && `"${name}" is an action of every type.`),
      ...Object.keys(references).flatMap((field) => {
        const governed = world.types.get(entryOf(fields, field)?.refers ?? "")?.governedBy === "permissions";
        return at(["tasks", name, "references"], !governed && `"${field}" is not a reference to a type that permissions govern.`);
      }),
    ]),
  ];
}

/** A free field named like a built-in one would pass for it. */
const checkOwnFields =
  (type: string) =>
  (_world: World, { fields }: { fields: object }): Problem[] =>
    Object.keys(fields).flatMap((field) =>
      at(["fields", field], isOwnKey(type, field) && `"${field}" is a key of its own, not a free field.`),
    );

const CHECKS: { [Name in CollectionName]?: (world: World, entry: Entries[Name]) => Problem[] } = {
  types: checkType,
  processes: (world, { own }) =>
    Object.entries(own).flatMap(([name, text]) => at(["own", name], faultInPath(world, "user", text))),
  people: checkOwnFields("user"),
  groups: checkOwnFields("group"),
  organizations: checkOwnFields("organization"),
  roles: checkOwnFields("role"),
  permissions: checkPermission,
  lifecycles: checkLifecycle,
  accessRules: checkAccessRule,
  grants: checkGrant,
  dutyRules: checkDutyRule,
  scopes: (world, { id }) => at(["when"], faultInExpression(world, undefined, id)),
  privilegeTables: (world, { type, rows }) => [
    ...at(["type"], world.types.get(type)?.governedBy !== "privileges" && `Privilege tables do not govern "${type}".`),
    ...rows.flatMap(({ id, when = true }, index) => [
      ...at(
        ["rows", index, "id"],
        id !== undefined && rows.findIndex((row) => row.id === id) < index && `Another row has the id "${id}".`,
      ),
      ...at(["rows", index, "when"], faultInExpression(world, type, when)),
    ]),
  ],
};

export const checkMeaning = (world: World, collection: CollectionName, entry: Entry): Problem[] =>
  (CHECKS[collection] as ((world: World, entry: Entry) => Problem[]) | undefined)?.(world, entry) ?? [];

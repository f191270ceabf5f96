import { blankThing, find, holds, laidOver, overlap, own, read, typeOf } from "./conditions";
import { lifecycleActions, lifecyclesAllow } from "./lifecycles";
import { covers, locksOf, permissionsAllow } from "./permissions";
import type { Question, Scene, Thing } from "./written";

/** The reference model: slow, plain, written from the rules alone, and sharing no code with the engine. */

const rowsOf = (scene: Scene, type: string) =>
  scene.privilegeTables.filter((table) => table.type === type).flatMap(({ rows }) => rows);

function policyAllows(scene: Scene, question: Question, action: string, thing: Thing): boolean {
  const { person: id, request } = question;
  if (typeOf(scene, thing.type)!.governedBy === "lifecycle") return lifecyclesAllow(scene, question, action, thing);
  const person = find({ ...scene, proposed: undefined }, "user", id)!;
  if (typeOf(scene, thing.type)!.governedBy === "permissions") return permissionsAllow(scene, person, action, thing);
  const held = read(person, "roles");
  const rows = rowsOf(scene, thing.type).filter(
    ({ actions, roles, alsoRoles = [], when = true }) =>
      actions.includes(action) &&
      (!roles || overlap(roles, held)) &&
      alsoRoles.every((role) => held.includes(role)) &&
      holds({ facts: scene, person, thing, request }, when),
  );
  return rows.length > 0 && rows.every(({ effect }) => effect !== "deny");
}

/** What the fields of a write need. A creation has no `before`. */
function fieldsAllow(scene: Scene, question: Question, before: Thing | undefined, after: Thing): boolean {
  const type = typeOf(scene, after.type)!;
  const old = before ?? blankThing(after.type, after.id);
  return [...after.fields].every(([field, values]) => {
    const added = values.filter((value) => !read(old, field).includes(value));
    const removed = read(old, field).filter((value) => !values.includes(value));
    if (added.length + removed.length === 0) return true;
    const definition = own(type.fields, field) ?? (["code", "name"].includes(field) ? undefined : type.freeFields);
    const { refers = "", needs, guards, changeNeeds, setNeeds, changedBy } = definition ?? {};
    const onEach = (action: string | undefined, ids: string[]): boolean =>
      action === undefined ||
      ids.map((id) => find(scene, refers, id)).every((other) => other && policyAllows(scene, question, action, other));
    const onIt = (action: string | undefined): boolean =>
      action === undefined || policyAllows(scene, question, action, before ?? after);
    if (!onEach(needs, added) || !onEach(guards, [...added, ...removed])) return false;
    if (before) return changedBy === undefined && onIt(changeNeeds) && onIt(setNeeds);
    return values.every((value) => value === "false") || onIt(setNeeds);
  });
}

export function allows(scene: Scene, question: Question): boolean {
  const { action, id, fields, changes } = question;
  const [person, type] = [scene.people.find((each) => each.id === question.person), typeOf(scene, question.type)];
  if (!person || person.disabled || !covers(person, scene.day) || !type) return false;
  const stored = find(scene, type.id, id);
  const isCreating = action === (type.id === "plm.relationship" ? "connect" : "create");
  if (!stored && !fields && type.stored !== false && !isCreating) return false;

  const thing = laidOver(stored ?? blankThing(type.id, id), fields);
  const seen = { ...scene, proposed: thing };
  if (!policyAllows(seen, question, action, thing)) return false;
  if (isCreating) return fieldsAllow(seen, question, undefined, thing);
  if (action !== "update" && action !== "modify") return true;
  const after = laidOver(thing, changes);
  const changed = [...after.fields].filter(
    ([field, values]) => String(values.toSorted()) !== String(read(thing, field).toSorted()),
  );
  const attributes = [...(own(question.request, "action.attribute") ?? []), ...changed.map(([field]) => field)];
  const asked = { ...question, request: { ...question.request, "action.attribute": attributes } };
  return (
    policyAllows(seen, asked, action, thing) &&
    policyAllows({ ...scene, proposed: after }, asked, action, after) &&
    fieldsAllow(seen, question, thing, after)
  );
}

/** Every action that could be allowed on a type. */
export function actionsOn(scene: Scene, id: string): string[] {
  const type = typeOf(scene, id);
  if (type?.governedBy === "lifecycle") return lifecycleActions(id);
  return type?.governedBy === "permissions"
    ? [...locksOf(type).keys()]
    : [...new Set(rowsOf(scene, id).flatMap(({ actions }) => actions))];
}

import { all, any, type Condition } from "@/lib/engine/condition";
import { codeOf } from "@/lib/engine/entity";
import { holds } from "@/lib/engine/holds";
import { isObjectType } from "@/lib/engine/lifecycles/model";
import type { FieldDefinition, RecordType } from "@/lib/engine/model";
import { simplify } from "@/lib/engine/simplify";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { recordHref } from "@/lib/links";
import { objectCell, shownAmong } from "@/lib/objects/find-shown";
import { decideEach } from "@/lib/store/decide";
import { findRecordIds, loadRecords, type Target } from "@/lib/store/find-records";
import { having, readReach, titleOf } from "./stored-type";

/** What a person knows by name without any right: their own organization, shops and tenants and, as an employee, colleagues and departments. */
function commonKnowledge({ world, actor }: Reading, type: string): Condition {
  const person = world.people.get(actor.id);
  if (!person) return false;
  if (type === "organization") return having(world, type, "id", person.organization ? [person.organization] : []);
  if (type === "shop.shop") return having(world, type, "id", person.shops);
  if (type === "tenancy.tenant") return having(world, type, "id", person.tenants);
  if (type === "user") return person.employee && having(world, type, "employee", ["true"]);
  return type === "erp.department" && person.employee;
}

/** The actions for which some picker offers records of a type. Under data permissions, a name takes View. */
function pickedFor({ world }: Reading, type: RecordType): string[] {
  if (type.governedBy !== "privileges") return [];
  const references = [...world.types.values()].flatMap(({ fields }) =>
    Object.values(fields).filter(({ refers }) => refers === type.id),
  );
  const actions = references.flatMap(({ needs, guards }) => (needs && guards ? [] : (needs ?? guards ?? "use")));
  return [...new Set(actions)].filter((action) => action !== "read");
}

async function knownWith(reading: Reading, type: RecordType, actions: readonly string[]): Promise<Condition> {
  const readNeeds = type.fields.name?.readNeeds;
  const reaches = [await readReach(reading, type), commonKnowledge(reading, type.id)];
  for (const action of actions) reaches.push(await reachOf(reading, action, type.id));
  return simplify(all([any(reaches), !readNeeds || (await reachOf(reading, readNeeds, type.id))]));
}

/** A referenced type, with the records whose names the actor may learn: also those that a picker would show them. */
export async function targetOf(reading: Reading, id: string): Promise<Target> {
  const type = reading.world.types.get(id)!;
  return { type: id, named: await knownWith(reading, type, pickedFor(reading, type)) };
}

/** The records that a reference's picker offers. */
export async function offeredFor(reading: Reading, { refers, needs, guards }: FieldDefinition): Promise<Condition> {
  const actions = [needs, guards].filter((action) => action !== undefined);
  if (actions.length) return all(await Promise.all(actions.map((action) => reachOf(reading, action, refers!))));
  return any([await knownWith(reading, reading.world.types.get(refers!)!, []), await reachOf(reading, "use", refers!)]);
}

export async function offeredAmong(reading: Reading, field: FieldDefinition, ids: readonly string[]): Promise<string[]> {
  const type = field.refers!;
  return findRecordIds(reading, { type, where: all([having(reading.world, type, "id", ids), await offeredFor(reading, field)]) });
}

/** An id means nothing to a reader, and is often a generated one. */
const UNNAMED_PERSON = "Another user";

/** A referenced record as the actor may know it: at least by its code. */
export interface Mention {
  code: string;
  text: string;
  href?: string;
}

export async function mentionsOf(reading: Reading, type: string, ids: readonly string[]): Promise<Map<string, Mention>> {
  if (ids.length === 0) return new Map();
  // An object's code takes `read`, and one that is hidden is told no more than one that is missing.
  if (isObjectType(reading.world.types.get(type)))
    return new Map([...(await shownAmong(reading, type, ids))].map(([id, object]) => [id, { code: id, ...objectCell(object) }]));
  // A role's name tells no more than its id.
  const named = type === "role" || (await targetOf(reading, type)).named;
  const viewable = await readReach(reading, reading.world.types.get(type)!);
  const entities = [...(await loadRecords(reading, type, ids)).values()];
  return new Map(
    await decideEach(reading, entities, ({ lookup }, entity): [string, Mention] => [
      entity.id,
      {
        code: codeOf(entity),
        text: holds(named, entity, lookup) ? titleOf(entity) : type === "user" ? UNNAMED_PERSON : codeOf(entity),
        href: holds(viewable, entity, lookup) ? recordHref(type, entity.id) : undefined,
      },
    ]),
  );
}

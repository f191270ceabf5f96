import { all, any, isAmong, type Condition } from "@/lib/engine/condition";
import { isDirectoryType } from "@/lib/engine/entity";
import type { Entity, FieldDefinition } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { policyKindOf } from "@/lib/engine/plan";
import { reachOf } from "@/lib/guard/authorize";
import { withExactCodes } from "@/lib/records/exact-codes";
import { readRecords } from "@/lib/records/shown-fields";
import { findByIdOrCode, findRecords } from "@/lib/store/find-records";
import type { Importer } from "./table-kind";

/** What the importer may read; and for a reference, also what a picker would offer them. */
async function visible(importer: Importer, type: string, reference?: FieldDefinition): Promise<Condition> {
  const { world, actor, trusted } = importer;
  if (trusted) return true;
  const { readAction } = policyKindOf(world.types.get(type)!);
  const actions = reference ? [readAction, "use", reference.needs, reference.guards] : [readAction];
  const reaches: Condition[] = [];
  for (const action of new Set(actions)) if (action) reaches.push(await reachOf(importer, action, type));
  const person = world.people.get(actor.id);
  if (!reference || !person) return any(reaches);
  const among = (field: string, values: string[]): Condition => isAmong([pathOf(world, type, field)], values);
  return any([
    ...reaches,
    type === "organization" && person.organization !== undefined && among("id", [person.organization]),
    type === "shop.shop" && among("id", person.shops),
    person.employee && (type === "erp.department" || (type === "user" && among("employee", ["true"]))),
  ]);
}

export const allVisibleRecords = async (importer: Importer, type: string): Promise<Entity[]> =>
  findRecords(importer, { type, where: await visible(importer, type) });

/** The visible records that some cells could mean. The directory is small and is also searched by other keys, so it comes whole. */
export async function recordsNamedBy(
  importer: Importer,
  type: string,
  cells: Iterable<string>,
  reference?: FieldDefinition,
): Promise<Entity[]> {
  const texts = [...new Set(cells)];
  if (texts.length === 0) return [];
  const codes = [...texts, ...texts.filter((text) => text.includes("/")).map((text) => text.slice(text.indexOf("/") + 1))];
  if (importer.trusted && !isDirectoryType(type)) return findByIdOrCode(importer, type, texts, codes);
  const named =
    isDirectoryType(type) ||
    any([isAmong([pathOf(importer.world, type, "id")], texts), isAmong([pathOf(importer.world, type, "code")], codes)]);
  const found = await findRecords(importer, { type, where: all([named, await visible(importer, type, reference)]) });
  if (importer.trusted) return found;
  // Whether a cell equals a field that the importer may not read must make no difference to what they are told.
  const read = await readRecords(importer, importer.world.types.get(type)!, found);
  const seen = new Set(found.map(({ id }) => id));
  const coded = reference?.byCode ? await withExactCodes(importer, type, texts) : [];
  return [...read.map(({ entity }) => entity), ...coded.filter(({ id }) => !seen.has(id))];
}

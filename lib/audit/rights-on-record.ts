import { codeOf, nameOf } from "@/lib/engine/entity";
import { fieldLabel, nounOf, typeLabel } from "@/lib/engine/labels";
import type { Entity, Person, RecordType, World } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { ownFieldsOn } from "@/lib/engine/route";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { Option } from "@/lib/listing/listing";
import { checkEach } from "@/lib/questions/answer";
import { titleOf } from "@/lib/records/stored-type";
import { Refusal } from "@/lib/refusal";
import { actionsOnRecords } from "@/lib/rights/findings";
import type { DrawnTrail } from "@/lib/rights/rights-view";
import { rowsOn, testsIn } from "@/lib/rights/row-conditions";
import type { Trail } from "@/lib/rights/trails";
import { loadRecord } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Inquiry } from "./access";
import { byName } from "./cells";
import { recordOption } from "./choices";
import { recordInWords, valuesInWords } from "./deciding-fields";
import type { Occasion } from "./occasion";
import type { Fact } from "./report";

/** Data permissions give levels, and have a report of their own. */
export const hasActionsOnly = ({ governedBy }: RecordType): boolean => governedBy !== "permissions";

/** The record that a report asks about, or an unstored type as a whole. */
export interface Subject extends Pick<Inquiry, "about" | "subject" | "instead"> {
  type: RecordType;
  id: string;
  record?: Option;
}

/** The record's own fields that its policy reads. An auditor sees no others. */
function decidingFieldsOf(world: World, type: RecordType): string[] {
  const tests = rowsOn(world, type.id).flatMap(({ when }) => testsIn(world, when));
  const read = tests.flatMap(({ field }) => (field === undefined ? [] : ownFieldsOn(pathOf(world, type.id, field))));
  return Object.entries(type.fields).flatMap(([name, { changedBy, refers }]) =>
    !IDENTITY_FIELDS.includes(name) &&
    (read.includes(name) || (type.governedBy !== "privileges" && (changedBy || refers === "user")))
      ? name
      : [],
  );
}

async function factsOf(then: Snapshot, type: RecordType, entity: Entity): Promise<Fact[]> {
  const facts: Fact[] = [
    ["Code", codeOf(entity)],
    ["Name", nameOf(entity)],
  ];
  for (const field of decidingFieldsOf(then.world, type))
    facts.push([fieldLabel(type, field), await valuesInWords(then, entity, [field])]);
  return facts;
}

/** Undefined while the question lacks its record. */
export async function subjectOf(
  { then, reading }: Occasion,
  typeId: string,
  id: string | undefined,
): Promise<Subject | undefined> {
  const type = then.world.types.get(typeId) ?? reading.world.types.get(typeId);
  if (!type) throw new Refusal("invalid", `There is no record type "${typeId}".`);
  if (!hasActionsOnly(type))
    throw new Refusal("invalid", `Data permissions govern the type ${typeLabel(type)}. Ask Authorized Employees about it.`);
  if (!type.stored) return { type, id: type.id, about: `“${typeLabel(type)}”` };
  if (id === undefined) return undefined;
  const entity = await loadRecord(then, type.id, id);
  const named = entity ?? (await loadRecord(reading, type.id, id));
  const about = `${nounOf(type)} ${named ? recordInWords(named) : id}`;
  const asked = { type, id, about, record: named && recordOption(named) };
  if (entity) return { ...asked, subject: { title: "The record's deciding fields", facts: await factsOf(then, type, entity) } };
  const missing = then.tense === "past" ? "did not exist then" : "does not exist. If it was deleted, ask about an earlier date";
  return { ...asked, instead: `This record ${missing}.` };
}

/** Everyone who may do anything with it, by name. */
export async function holdersOf(then: Snapshot, { type, id }: Subject): Promise<{ person: Person; actions: string[] }[]> {
  const [people, actions] = [[...then.world.people.values()], actionsOnRecords(then.world, type)];
  const questions = people.flatMap((person) => actions.map((action) => ({ person: person.id, action, type: type.id, id })));
  const allowed = await checkEach(then, questions);
  return people
    .map((person, index) => ({ person, actions: actions.filter((_action, offset) => allowed[index * actions.length + offset]) }))
    .filter((holder) => holder.actions.length > 0)
    .sort((a, b) => byName(a.person, b.person));
}

/** By the names of that time. It links nowhere, as an auditor does not browse records. */
export const drawnInFull = ({ stops, linked }: Trail): DrawnTrail => ({
  linked,
  stops: stops.map(({ caption, at }) => ({ caption, text: typeof at === "string" ? at : titleOf(at) })),
});

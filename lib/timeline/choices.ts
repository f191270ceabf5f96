import { z } from "zod";
import { namedOption, recordOption, typeOption } from "@/lib/audit/choices";
import { recordInWords } from "@/lib/audit/deciding-fields";
import { areaOf } from "@/lib/console/record-areas";
import { nameOf } from "@/lib/engine/entity";
import { nounOf, typeLabel } from "@/lib/engine/labels";
import { FORM, PROGRAM } from "@/lib/engine/lifecycles/model";
import type { Entity, RecordType, World } from "@/lib/engine/model";
import { query } from "@/lib/guard/use-case";
import { abilityKey, namesOf, type Ability } from "@/lib/impact/abilities";
import { byLabel, containsText } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { code, optional } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { findRecordsDuring, type Revisions } from "@/lib/store/find-changes";
import { abilitiesAmong, onRecords, worldsOf } from "./abilities";
import { pastOf } from "./replay";
import { SPAN_INPUT, spanOf } from "./span";

const MOST_OPTIONS = 50;

/** A screen is asked about as a whole. Programs and forms are not stored either, but go by name. */
export const isWhole = ({ id, stored }: RecordType): boolean => !stored && id !== PROGRAM && id !== FORM;

/** As the last of these worlds that has it knows it. */
export function typeAmong(worlds: readonly World[], id: string): RecordType {
  const type = worlds.findLast(({ types }) => types.has(id))?.types.get(id);
  if (!type) throw new Refusal("invalid", `There is no record type "${id}".`);
  return type;
}

/** The types of every kind of policy, for a form. */
export function typeChoices(worlds: readonly World[]): { types: Option[]; unstored: string[] } {
  const known = [
    ...new Map(worlds.flatMap((world) => [...world.types.values()].map((type) => [type.id, { world, type }]))).values(),
  ];
  const types = known.map(({ world, type }): Option => {
    if (type.governedBy === "permissions") return typeOption(world, type);
    const area = areaOf(type);
    return { value: type.id, label: typeLabel(type), note: area.prefix ? area.label : isWhole(type) ? "Console" : undefined };
  });
  return {
    types: types.sort(byLabel),
    unstored: known.flatMap(({ type }) => (isWhole(type) ? type.id : [])),
  };
}

const optionOf = (entity: Entity): Option =>
  entity.type === "user" || entity.type === "group" ? namedOption({ id: entity.id, name: nameOf(entity) }) : recordOption(entity);

export const abilityOption = (ability: Ability): Option => ({ value: abilityKey(ability), label: ability.label });

export interface Chosen {
  id: string;
  option: Option;
  /** For the middle of a sentence. */
  about: string;
  /** Whether it existed at some time of the revisions. */
  existed: boolean;
}

/** A record, a person or a group that a question names, by the name that it last had. Undefined while none is chosen. */
export async function chosenOf(revisions: Revisions, type: RecordType, id: string | undefined): Promise<Chosen | undefined> {
  if (isWhole(type))
    return { id: type.id, option: { value: type.id, label: typeLabel(type) }, about: `“${typeLabel(type)}”`, existed: true };
  if (id === undefined) return undefined;
  const [within] = await findRecordsDuring(revisions, type.id, { ids: [id] });
  const [entity] = within
    ? [within]
    : await findRecordsDuring({ ...revisions, after: 0, upTo: 2 ** 31 - 2 }, type.id, { ids: [id] });
  return {
    id,
    option: entity ? optionOf(entity) : { value: id, label: id },
    about: `${nounOf(type)} ${entity ? recordInWords(entity) : id}`,
    existed: within !== undefined || !type.stored,
  };
}

const search = z.object({ ...SPAN_INPUT, type: optional(code), text: z.string().trim().max(200) });

/** The records, people or groups that existed at any time of a period, for a picker: code, name and company only. */
export const findDuring = query({
  input: search,
  needs: MAY_ASK,
  async run({ type = "", text, ...asked }, reading): Promise<Option[]> {
    const span = await spanOf(reading, asked);
    const worlds = [span.start.world, span.end.world];
    if (type !== PROGRAM && type !== FORM)
      return (await findRecordsDuring(span, type, { text, limit: MOST_OPTIONS })).map(optionOf);
    return namesOf(worlds, typeAmong([reading.world], type)).flatMap((name) =>
      containsText(name, text) ? { value: name, label: name } : [],
    );
  },
});

/** What could be done with a record of a type at any time of a period, for a picker. */
export const findActionsDuring = query({
  input: search,
  needs: MAY_ASK,
  async run({ type = "", text, ...asked }, reading): Promise<Option[]> {
    const worlds = [reading.world, ...worldsOf(await pastOf(await spanOf(reading, asked)))];
    const abilities = onRecords(typeAmong(worlds, type), abilitiesAmong(worlds, type));
    return abilities.filter(({ label }) => containsText(label, text)).map(abilityOption);
  },
});

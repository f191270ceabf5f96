import { z } from "zod";
import { codeOf, valuesOf } from "@/lib/engine/entity";
import { fieldLabel, listInWords, nounOf, uncapitalize } from "@/lib/engine/labels";
import type { Entity, Fields, RecordType } from "@/lib/engine/model";
import { entryOf, toValues } from "@/lib/engine/text";
import { isFreeField } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/authorize";
import { fieldName, text } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { withExactCodes } from "./exact-codes";
import { formFields, formKey } from "./form-fields";
import { neededAmong } from "./needed-fields";
import { onlyOrganization } from "./own-organization";
import { offeredAmong } from "./references";
import { isCompany, readRecord, type ShownField } from "./shown-fields";

export const postedForm = z.object({
  type: z.string(),
  values: z.record(z.string(), z.union([z.boolean(), z.array(text), text])),
  free: z.array(z.object({ name: z.string().trim(), values: z.array(text) })).optional(),
});

export type PostedForm = z.output<typeof postedForm>;

export const pathOfValue = (field: string): string[] => ["values", formKey(field)];

const sameSet = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((value) => b.includes(value));

/** Typed text loses the spaces around it; an untouched value stays exactly as it is. */
function readValue(field: ShownField, posted: PostedForm["values"][string], before: readonly string[]): readonly string[] {
  if (posted === false && before.length === 0) return before;
  const isTyped = field.byCode || (!field.refers && !field.values && !isCompany(field));
  return toValues(toValues(posted).map((value) => (isTyped && !before.includes(value) ? value.trim() : value)));
}

/** With `needs` or `guards` the engine refuses the unknown and the hidden alike. Elsewhere that is done here. */
async function unknownAmong(reading: Reading, field: ShownField, added: readonly string[]): Promise<string[]> {
  const { world } = reading;
  if (isCompany(field)) return added.filter((id) => !world.companies.has(id)).map((id) => `There is no company "${id}".`);
  if (!field.refers || field.needs || field.guards || added.length === 0) return [];
  const offered = await offeredAmong(reading, field, added);
  return added
    .filter((id) => !offered.includes(id))
    .map((id) => `There is no ${nounOf(world.types.get(field.refers!)!)} "${id}".`);
}

function lackInWords({ world }: Reading, type: RecordType, { label, many, refers }: ShownField): string {
  const other = many && refers && world.types.get(refers);
  return other ? `Each ${nounOf(type)} needs at least one ${nounOf(other)}.` : `${label} is required.`;
}

function readFreeFields(type: RecordType, rows: NonNullable<PostedForm["free"]>, problems: Problem[]): Map<string, string[]> {
  const read = new Map<string, string[]>();
  rows.forEach(({ name, values }, index) => {
    if (name === "" && values.length === 0) return;
    const refuse = (part: string, message: string): void => void problems.push({ path: ["free", index, part], message });
    const fault = fieldName.safeParse(name).error?.issues[0]?.message;
    if (fault) refuse("name", fault);
    else if (!isFreeField(type, name) || read.has(name)) refuse("name", `There is already a field "${name}".`);
    else if (toValues(values).length === 0) refuse("values", "Give it a value, or remove the field.");
    else read.set(name, toValues(values));
  });
  return read;
}

/** The fields that a posted form changes, with their new values. It can change only what its page showed. */
export async function readForm(reading: Reading, type: RecordType, form: PostedForm, stored?: Entity): Promise<Fields> {
  const fields = await formFields(reading, type, stored);
  const valuesBefore = (field: string): readonly string[] => (stored ? valuesOf(stored, field) : []);
  const changes = new Map<string, readonly string[]>();
  const problems: Problem[] = Object.keys(form.values)
    .filter((key) => !fields.some(({ name }) => formKey(name) === key))
    .map((key) => ({ path: ["values", key], message: `This form has no field "${key}".` }));

  for (const field of fields) {
    const [posted, before, path] = [entryOf(form.values, formKey(field.name)), valuesBefore(field.name), pathOfValue(field.name)];
    const values = posted === undefined ? before : readValue(field, posted, before);
    if (field.required && values.length === 0) problems.push({ path, message: lackInWords(reading, type, field) });
    if (!field.many && values.length > 1) problems.push({ path, message: `This takes one value, not ${values.length}.` });
    if (sameSet(values, before)) continue;
    const added = values.filter((value) => !before.includes(value));
    const coded = field.refers && field.byCode ? await withExactCodes(reading, field.refers, added) : [];
    const idOf = new Map(coded.map((entity) => [codeOf(entity), entity.id]));
    const picked = added.filter((value) => !idOf.has(value));
    for (const message of await unknownAmong(reading, field, picked)) problems.push({ path, message });
    changes.set(field.name, toValues(values.map((value) => idOf.get(value) ?? value)));
  }

  if (changes.get("organization")?.length === 0 && (await onlyOrganization(reading, type)))
    problems.push({ path: pathOfValue("organization"), message: "Organization is required." });

  const blank = fields.filter(({ name, refers }) => refers && (changes.get(name) ?? valuesBefore(name)).length === 0);
  const either = await neededAmong(
    reading,
    type,
    stored ? "write" : "create",
    blank.map(({ name }) => name),
  );
  if (either.length > 1) {
    const labels = listInWords(
      either.map((field) => uncapitalize(fieldLabel(type, field))),
      "or",
    );
    problems.push({ path: pathOfValue(either[0]!), message: `Your roles allow no ${nounOf(type)} without ${labels}.` });
  }

  if (form.free) {
    const free = readFreeFields(type, form.free, problems);
    const read = stored && (await readRecord(reading, type, stored));
    for (const { name } of read?.free ?? []) if (!free.has(name)) changes.set(name, []);
    for (const [name, values] of free) {
      if (read && !read.mayRead(name)) problems.push({ path: ["free"], message: `This form has no field "${name}".` });
      else if (!sameSet(values, valuesBefore(name))) changes.set(name, values);
    }
  }
  refuseProblems(problems);
  return Object.fromEntries(changes);
}

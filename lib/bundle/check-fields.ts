import { cached } from "@/lib/engine/cached";
import { valuesOf } from "@/lib/engine/entity";
import { fieldLabel, listInWords, typePlural } from "@/lib/engine/labels";
import type { FieldDefinition, RecordType, World } from "@/lib/engine/model";
import { toNumber } from "@/lib/engine/text";
import { definitionOf } from "@/lib/engine/world";
import { isDay, isEmail, LONGEST_CODE } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import type { Problem } from "@/lib/refusal";
import { checkCardNumbers } from "./check-card-numbers";
import { pathOfField, type RecordEdit } from "./edits";

const FORMS: Record<NonNullable<FieldDefinition["as"]>, { name: string; fits: (value: string) => boolean }> = {
  number: { name: "a number, such as 1250.50", fits: (value) => !Number.isNaN(toNumber(value)) },
  date: { name: "a date. Write it as YYYY-MM-DD", fits: isDay },
  boolean: { name: "true or false", fits: (value) => value === "true" || value === "false" },
  email: { name: "an email address", fits: isEmail },
};

/** These are part of the key that keeps codes unique. */
const KEY_FIELDS = ["code", "company", "organization"];

export function faultInValues(field: string, definition: FieldDefinition, values: readonly string[]): string | undefined {
  if (values.length > 1 && !definition.many) return `This takes one value, not ${values.length}.`;
  for (const value of values) {
    if (KEY_FIELDS.includes(field) && value.length > LONGEST_CODE) return `This can be ${LONGEST_CODE} characters long at most.`;
    if (definition.values && !definition.values.includes(value))
      return `Expected ${listInWords(definition.values, "or", 12)}, not "${value}".`;
    if (definition.as && !FORMS[definition.as].fits(value)) return `"${value}" is not ${FORMS[definition.as].name}.`;
  }
  return undefined;
}

const requiredFields = cached(({ fields }: RecordType) => Object.keys(fields).filter((field) => fields[field]!.required));

/** Whether a record's fields are as its type describes them. */
export function checkFields(world: World, edit: RecordEdit): Problem[] {
  const [{ entity }, type] = [edit, world.types.get(edit.type)];
  if (!entity || !type) return [];
  const problems = checkCardNumbers(edit, (field) => definitionOf(type, field)?.refers !== undefined);
  if (problems.length) return problems;
  for (const field in entity.fields) {
    const values = entity.fields[field]!;
    const definition = definitionOf(type, field);
    const message = definition ? faultInValues(field, definition, values) : `${typePlural(type)} have no field "${field}".`;
    if (message) problems.push({ path: pathOfField(edit, field), message });
  }
  for (const field of requiredFields(type)) {
    if (!valuesOf(entity, field).length)
      problems.push({ path: pathOfField(edit, field), message: `${fieldLabel(type, field)} is required.` });
  }
  // A customer's own type may mean something else by these names.
  const [[from], [to]] = [valuesOf(entity, "validFrom"), valuesOf(entity, "validTo")];
  if (SHIPPED.types.get(type.id)?.fields.validTo && from && to && isDay(from) && isDay(to) && to < from)
    problems.push({ path: pathOfField(edit, "validTo"), message: `The end, ${to}, is before the start, ${from}.` });
  return problems;
}

import { z } from "zod";
import { check } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import { fieldLabel } from "@/lib/engine/labels";
import { ATTRIBUTE } from "@/lib/engine/lifecycles/access-rules";
import { isObjectType, ruleKey } from "@/lib/engine/lifecycles/model";
import type { Entity, Fields, RecordType, World } from "@/lib/engine/model";
import { entryOf, toValues } from "@/lib/engine/text";
import type { Reading } from "@/lib/guard/authorize";
import { filterOf } from "@/lib/listing/list-rows";
import { text } from "@/lib/model/values";
import { formKey } from "@/lib/records/form-fields";
import type { FormField, FormValues } from "@/lib/records/show-record-form";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import { describeFields } from "./describe-fields";
import { attributesOf } from "./object-type";
import type { SeenObject } from "./read-objects";
import { unknownAmong } from "./unknown-among";

export const postedValues = z.record(z.string(), z.union([z.boolean(), z.array(text), text]));

/** A form could not hold a reference to a hidden object, so references to objects are kept by imports and relationships. */
const formAttributes = (world: World, type: RecordType): string[] =>
  attributesOf(type).filter((field) => !isObjectType(world.types.get(type.fields[field]!.refers ?? "")));

/** A rule is about an object that exists, so an attribute that has one is filled in afterwards. */
export const attributesOfNew = (world: World, type: RecordType): string[] =>
  formAttributes(world, type).filter(
    (field) => type.fields[field]!.required || !world.accessRules.has(ruleKey("attribute", field)),
  );

export const attributesOfSeen = (world: World, type: RecordType, { readable }: SeenObject): string[] =>
  formAttributes(world, type).filter((field) => readable.has(field));

/** The fields of a form for these attributes, starting with the values of `object`. Without `isStored`, none is read-only. */
export async function attributeForm(
  reading: Reading,
  type: RecordType,
  attributes: readonly string[],
  object: Entity,
  isStored: boolean,
): Promise<{ fields: FormField[]; values: FormValues["values"] }> {
  const describe = await describeFields(reading, type, [object]);
  const ask = { person: reading.actor.id, action: "modify", type: type.id, id: object.id };
  const isOpen = await decideEach(
    reading,
    attributes,
    (situation, name) => !isStored || check(situation, { ...ask, request: { [ATTRIBUTE]: [name] } }),
  );
  const fields = attributes.map((name, index): FormField => {
    const { help, required, many, as, refers, values } = type.fields[name]!;
    return {
      ...{ name, help, required, many, as },
      key: formKey(name),
      label: fieldLabel(type, name),
      ...{ readOnly: !isOpen[index], locked: [], takesCodes: false, hidden: false },
      isReference: refers !== undefined,
      options: values && filterOf(values),
      known: describe(object, name).map((cell, position) => ({ value: valuesOf(object, name)[position]!, label: cell.text })),
    };
  });
  const valueOf = ({ name, many, as }: FormField): FormValues["values"][string] =>
    many
      ? [...valuesOf(object, name)]
      : as === "boolean"
        ? valuesOf(object, name)[0] === "true"
        : (valuesOf(object, name)[0] ?? "");
  return { fields, values: Object.fromEntries(fields.map((field) => [field.key, valueOf(field)])) };
}

/** The new values of the attributes that a form posted. It can give only those that it showed. */
export async function readAttributes(
  reading: Reading,
  type: RecordType,
  attributes: readonly string[],
  posted: z.output<typeof postedValues>,
  before: Entity,
): Promise<Fields> {
  const problems: Problem[] = Object.keys(posted)
    .filter((key) => !attributes.some((name) => formKey(name) === key))
    .map((key) => ({ path: ["values", key], message: `This form has no field "${key}".` }));
  const changes = new Map<string, string[]>();
  for (const name of attributes) {
    const [given, old] = [entryOf(posted, formKey(name)), valuesOf(before, name)];
    if (given === undefined || (given === false && old.length === 0)) continue;
    const values = toValues(
      toValues(given).map((value) => (old.includes(value) || type.fields[name]!.refers ? value : value.trim())),
    );
    const added = values.filter((value) => !old.includes(value));
    problems.push(...(await unknownAmong(reading, type.fields[name]!, added, ["values", formKey(name)])));
    if (added.length > 0 || values.length !== old.length) changes.set(name, values);
  }
  refuseProblems(problems);
  return Object.fromEntries(changes);
}

import { z } from "zod";
import { directoryWords } from "@/lib/directory/directory-words";
import { codeOf, isDirectoryType, nameOf, valuesOf } from "@/lib/engine/entity";
import type { Entity, FieldDefinition, Fields, RecordType } from "@/lib/engine/model";
import { demand, may } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { recordHref } from "@/lib/links";
import { filterOf } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { code } from "@/lib/model/values";
import { takenFrom } from "@/lib/relations/may-add-to";
import { findRelation } from "@/lib/relations/relation";
import { describerFor } from "./field-cells";
import { freedomOver, type Freedom } from "./field-freedom";
import { formFields, formKey, mayChange } from "./form-fields";
import { companyOptions } from "./record-columns";
import { isCompany, readRecord, type ShownField } from "./shown-fields";
import { startingValues } from "./starting-values";
import { findVisible, needsTo, rightTo, storedType, summaryOf, titleOf, type TypeSummary } from "./stored-type";

export interface FormField extends Pick<FieldDefinition, "help" | "required" | "many" | "as">, Freedom {
  name: string;
  key: string;
  label: string;
  isReference: boolean;
  /** All there is to choose from. */
  options?: Option[];
  /** The labels of the values that it starts with. */
  known: Option[];
}

export interface FormValues {
  values: Record<string, string | string[] | boolean>;
  /** Absent unless the actor may change the free fields. */
  free?: { name: string; values: string[] }[];
}

export interface RecordForm {
  type: TypeSummary;
  record?: { id: string; title: string; href: string };
  startedFrom: number;
  fields: FormField[];
  initial: FormValues;
}

function formValue(entity: Entity, { name, many, as }: ShownField): FormValues["values"][string] {
  const values = valuesOf(entity, name);
  if (name === "name" && !isDirectoryType(entity.type) && [entity.id, codeOf(entity)].includes(nameOf(entity))) return "";
  return many ? [...values] : as === "boolean" ? values[0] === "true" : (values[0] ?? "");
}

export async function recordForm(reading: Reading, type: RecordType, stored?: Entity, asked: Fields = {}): Promise<RecordForm> {
  const fields = await formFields(reading, type, stored);
  const read = stored && (await readRecord(reading, type, stored));
  const entity = read?.entity ?? { type: type.id, id: "", fields: await startingValues(reading, type, fields, asked) };
  const describe = await describerFor(reading, fields, [entity]);
  const formField = async (field: ShownField): Promise<FormField> => {
    const { name, label, help, required, many, as, refers, values } = field;
    return {
      ...{ name, label, help, required, many, as },
      key: formKey(name),
      ...(await freedomOver(reading, type, field, entity, stored?.id)),
      isReference: refers !== undefined,
      options: isCompany(field) ? companyOptions(reading) : values && filterOf(values),
      known: describe(entity, field).map(({ text }, index) => ({ value: valuesOf(entity, name)[index]!, label: text })),
    };
  };
  const { freeFields } = type;
  const hasFree =
    freeFields &&
    (await mayChange(reading, type, freeFields, stored?.id)) &&
    (!freeFields.readNeeds || (await may(reading, [freeFields.readNeeds, type.id, stored?.id])));
  return {
    type: type.id === "group" ? (await directoryWords(reading)).group : summaryOf(type),
    record: stored && { id: stored.id, title: titleOf(entity), href: recordHref(type.id, stored.id) },
    startedFrom: reading.revision,
    fields: await Promise.all(fields.map(formField)),
    initial: {
      values: Object.fromEntries(fields.map((field) => [formKey(field.name), formValue(entity, field)])),
      ...(hasFree && { free: (read?.free ?? []).map(({ name, values }) => ({ name, values: [...values] })) }),
    },
  };
}

/** With `of`, the new record refers to that one `by` a field. Without `by` it follows it; a new person joins that department. */
export const showNewRecordForm = query({
  input: z.object({ type: z.string(), of: code.optional().catch(undefined), by: code.optional().catch(undefined) }),
  needs: needsTo("create"),
  async run({ type: id, of, by }, reading) {
    const type = storedType(reading.world, id);
    if (of !== undefined && by !== undefined) {
      const { target } = await findRelation(reading, type, by, of);
      const { entity } = await readRecord(reading, storedType(reading.world, target.type), target);
      return recordForm(reading, type, undefined, takenFrom(type, by, entity));
    }
    const field = id === "user" ? "department" : type.follows;
    return recordForm(reading, type, undefined, field && of ? { [field]: [of] } : {});
  },
});

export const showEditRecordForm = query({
  input: z.object({ type: z.string(), id: z.string() }),
  needs: needsTo("write"),
  async run({ type: typeId, id }, reading) {
    const type = storedType(reading.world, typeId);
    const stored = await findVisible(reading, type, id);
    await demand(reading, rightTo(reading.world, type, "write", id));
    return recordForm(reading, type, stored);
  },
});

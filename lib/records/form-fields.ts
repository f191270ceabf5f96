import { isDirectoryType } from "@/lib/engine/entity";
import type { Entity, FieldDefinition, RecordType } from "@/lib/engine/model";
import { may, mayEach, type Reading, type Right } from "@/lib/guard/authorize";
import { neededFields } from "./needed-fields";
import { readRecord, shownFields, type ShownField } from "./shown-fields";

/** A field's name as a key of the form's values, where brackets, quotes and digits would mean something. */
export const formKey = (field: string): string => field.replace(/[^A-Za-z]/g, (character) => `_${character.charCodeAt(0)}_`);

/** Only someone who could import anything chooses ids. Anyone else could pick one that policy already names. */
export const mayChooseId = (reading: Reading): Promise<boolean> => may(reading, ["import-anything", "console.exchange"]);

/** The fields of the form for a stored record, or for a new one. */
export async function formFields(reading: Reading, type: RecordType, stored?: Entity): Promise<ShownField[]> {
  const fields = stored ? (await readRecord(reading, type, stored)).fields : await shownFields(reading, type);
  // In the directory the code is the id, which never changes.
  const hasCode = !isDirectoryType(type.id) || (!stored && (await mayChooseId(reading)));
  const needed = await neededFields(reading, type, stored ? "write" : "create");
  return fields
    .filter(({ name }) => (name !== "code" || hasCode) && !(type.id === "role" && name === "screens"))
    .map((field) =>
      field.name === "code" || needed.includes(field.name) || (field.name === "name" && isDirectoryType(type.id))
        ? { ...field, required: true }
        : field,
    );
}

export async function mayChange(reading: Reading, type: RecordType, field: FieldDefinition, id?: string): Promise<boolean> {
  if (id !== undefined && field.changedBy) return false;
  const actions = [field.setNeeds, id === undefined ? undefined : field.changeNeeds].filter((action) => action !== undefined);
  const rights = actions.map((action): Right => [action, type.id, id]);
  return (await mayEach(reading, rights)).every(Boolean);
}

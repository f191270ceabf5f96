import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { codeOf, isDirectoryType, nameOf } from "@/lib/engine/entity";
import { fieldLabel, listInWords, nounOf, uncapitalize } from "@/lib/engine/labels";
import type { Entity, Fields, RecordType } from "@/lib/engine/model";
import { isFreeField } from "@/lib/engine/world";
import { demand } from "@/lib/guard/authorize";
import { command, type Reading } from "@/lib/guard/use-case";
import { recordHref } from "@/lib/links";
import { cellInWords } from "@/lib/listing/listing";
import { loadRecord } from "@/lib/store/find-records";
import { describerFor } from "./field-cells";
import { postedForm, readForm } from "./read-form";
import { readRecord } from "./shown-fields";
import { findVisible, needsTo, rightTo, storedType, titleOf } from "./stored-type";
import { writeRecord } from "./write-record";

/** Some version of a record in words, with only the fields that the actor may read on it now. */
async function inWords(reading: Reading, type: RecordType, current: Entity, version: Entity): Promise<object> {
  const { fields, mayRead } = await readRecord(reading, type, current);
  const describe = await describerFor(reading, fields, [version]);
  return Object.fromEntries([
    ...fields.map((field) => [field.name, describe(version, field).map(cellInWords)]),
    ...Object.entries(version.fields).filter(([name]) => isFreeField(type, name) && mayRead(name)),
  ]);
}

/** A record without a name goes by its code, and not by its id, which may be a generated one. */
function withName(stored: Entity, changes: Fields): Fields {
  const { name, ...others } = changes;
  if (name?.length !== 0) return changes;
  return titleOf(stored) === codeOf(stored) && !changes.code ? others : { ...others, name: changes.code ?? [codeOf(stored)] };
}

export const updateRecord = command({
  action: "record.update",
  input: postedForm.extend({ id: z.string(), startedFrom }),
  needs: needsTo("write"),
  async run(form, change) {
    const reading = { ...change.before, actor: change.actor };
    const { id } = form;
    const type = storedType(reading.world, form.type);
    const stored = await findVisible(reading, type, id);
    await demand(reading, rightTo(reading.world, type, "write", id));
    await refuseStale(
      change,
      form.startedFrom,
      `this ${nounOf(type)}`,
      (snapshot) => loadRecord(snapshot, type.id, id).then((version) => version && inWords(reading, type, stored, version)),
      (field) => fieldLabel(type, field),
    );
    const changes = withName(stored, await readForm(reading, type, form, stored));
    const changed = await writeRecord(change, type, id, changes);
    const what = listInWords(
      Object.keys(changes).map((field) => uncapitalize(fieldLabel(type, field))),
      "and",
    );
    return {
      result: { id, href: recordHref(type.id, id) },
      summary: changed
        ? `Changed ${what} of ${nounOf(type)} ${isDirectoryType(type.id) ? nameOf(stored) : codeOf(stored)}`
        : null,
      details: { type: type.id, id },
    };
  },
});

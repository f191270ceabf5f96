import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { command } from "@/lib/guard/use-case";
import { code, identifier, optional } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { findType, isAboutRecords } from "./find-type";
import { refusingInUse } from "./refuse-in-use";

const wording = { label: code, plural: optional(code) };

/** A type is a fact, so it is there at once. Nobody may do anything with it until policy says so. */
export const createType = command({
  action: "type.create",
  input: z.object({ id: identifier, ...wording, governedBy: z.enum(["privileges", "lifecycle"]), stored: z.boolean() }),
  needs: ["update", "console.settings"],
  async run(type, change) {
    const { id } = type;
    if (change.world.types.has(id))
      refuseProblems([{ path: ["id"], message: `There is already a record type with the id ${id}.` }]);
    if (!isAboutRecords(type)) refuseProblems([{ path: ["id"], message: 'Ids that begin with "console." are reserved.' }]);
    await writeForm(change, { types: [type] });
    return { result: { id }, summary: `Created record type ${id}` };
  },
});

export const editType = command({
  action: "type.edit",
  input: z.object({ id: code, ...wording, stored: z.boolean(), startedFrom }),
  needs: ["update", "console.settings"],
  async run({ startedFrom: revision, id, label, plural, stored }, change) {
    await refuseStale(change, revision, `record type ${id}`, ({ world }) => {
      const type = world.types.get(id);
      return type && { name: type.label, plural: type.plural, stored: type.stored };
    });
    const { changed } = await writeForm(change, { types: [{ ...findType(change.world, id), label, plural, stored }] });
    return { result: null, summary: changed ? `Changed record type ${id}` : null };
  },
});

export const deleteType = command({
  action: "type.delete",
  input: z.object({ id: code }),
  needs: ["update", "console.settings"],
  async run({ id }, change) {
    findType(change.world, id);
    if (SHIPPED.types.has(id)) throw new Refusal("conflict", "A built-in type cannot be deleted.");
    await refusingInUse(`The record type ${id}`, writeForm(change, { remove: [{ type: "type", id }] }));
    return { result: null, summary: `Deleted record type ${id}` };
  },
});

import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { fieldLabel } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { findType, isBuiltInField } from "./find-type";
import { refusingInUse } from "./refuse-in-use";

export const removeField = command({
  action: "type.remove-field",
  input: z.object({ type: code, name: code }),
  needs: ["update", "console.settings"],
  async run({ type: id, name }, change) {
    const type = findType(change.world, id);
    if (!Object.hasOwn(type.fields, name)) throw new Refusal("not-found", `There is no field "${name}".`);
    if (isBuiltInField(type, name)) throw new Refusal("conflict", "A built-in field cannot be removed.");
    const fields = Object.fromEntries(Object.entries(type.fields).filter(([other]) => other !== name));
    await refusingInUse(`The field ${fieldLabel(type, name)}`, writeForm(change, { types: [{ ...type, fields }] }));
    return { result: null, summary: `Removed the field ${name} of record type ${id}` };
  },
});

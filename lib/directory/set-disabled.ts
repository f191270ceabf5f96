import { z } from "zod";
import { nameOf } from "@/lib/engine/entity";
import { command } from "@/lib/guard/use-case";
import { findVisible, storedType } from "@/lib/records/stored-type";
import { writeRecord } from "@/lib/records/write-record";

export const setDisabled = command({
  action: "person.set-disabled",
  input: z.object({ id: z.string(), disabled: z.boolean() }),
  needs: ["change-status", "user"],
  async run({ id, disabled }, change) {
    const type = storedType(change.world, "user");
    const person = await findVisible({ ...change.before, actor: change.actor }, type, id);
    const changed = await writeRecord(change, type, id, { disabled: [String(disabled)] });
    return {
      result: undefined,
      summary: changed ? `${disabled ? "Disabled" : "Enabled"} ${nameOf(person)}` : null,
      details: { person: id },
    };
  },
});

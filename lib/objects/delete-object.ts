import { writeForm } from "@/lib/editing/write-form";
import { countInWords } from "@/lib/engine/labels";
import { OBJECT } from "@/lib/engine/lifecycles/model";
import { command } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { countRecords } from "@/lib/store/find-records";
import { hrefAfterWrite } from "./href-after-write";
import { shownRelationships } from "./list-relationships";
import { needsOnType, oneObject } from "./object-type";
import { findObject, titleOfObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

/** Its grants go with it. A relationship, or an object that inherits from it, keeps it. */
export const deleteObject = command({
  action: "object.delete",
  input: oneObject,
  needs: needsOnType("show"),
  async run({ type, id }, change) {
    const reading = { ...change.before, actor: change.actor };
    const { stored, seen } = await findObject(reading, { type, id });
    refuseVerdict(await askVerdict(reading, { action: "delete", type, id }, seen.readable));
    const count = type === OBJECT ? await countRecords(reading, await shownRelationships(reading, id)) : 0;
    if (count > 0)
      throw new Refusal(
        "conflict",
        `It has ${countInWords(count, "relationship")}. Disconnect ${count === 1 ? "that" : "those"} first.`,
      );
    await writeForm(change, { remove: [{ type, id }] });
    return {
      result: { href: await hrefAfterWrite(change, stored) },
      summary: `Deleted ${titleOfObject(stored)}`,
      details: { type, id },
    };
  },
});

import { fieldLabel, listInWords, uncapitalize } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { writeRecord } from "@/lib/records/write-record";
import { attributesOfSeen, postedValues, readAttributes } from "./attribute-form";
import { hrefAfterWrite } from "./href-after-write";
import { needsOnType } from "./object-type";
import { refuseOvertaken, seenObject } from "./operation";
import { findObject, titleOfObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

export const modifyObject = command({
  action: "object.modify",
  input: seenObject.extend({ values: postedValues }),
  needs: needsOnType("show"),
  async run(input, change) {
    const reading = { ...change.before, actor: change.actor };
    const found = await findObject(reading, input);
    const { type, stored, seen } = found;
    const question = { action: "modify", type: type.id, id: stored.id };
    refuseVerdict(await askVerdict(reading, question, seen.readable));
    const attributes = attributesOfSeen(reading.world, type, seen);
    await refuseOvertaken(change, { reading, ...found }, input.startedFrom, attributes);

    const changes = await readAttributes(reading, type, attributes, input.values, seen);
    refuseVerdict(await askVerdict(reading, { ...question, changes }, seen.readable));
    const labels = Object.keys(changes).map((field) => uncapitalize(fieldLabel(type, field)));
    const changed = labels.length > 0 && (await writeRecord(change, type, stored.id, changes));
    return {
      result: { href: await hrefAfterWrite(change, stored) },
      summary: changed ? `Changed ${listInWords(labels, "and")} of ${titleOfObject(stored)}` : null,
      details: { type: type.id, id: stored.id },
    };
  },
});

import { listInWords } from "@/lib/engine/labels";
import { actionsOf, createActionOf } from "@/lib/engine/plan";
import { query } from "@/lib/guard/use-case";
import { loadRecord } from "@/lib/store/find-records";
import { snapshotAt } from "@/lib/store/snapshot";
import { MAY_ASK, question } from "./question";

/** A sentence for each name in a question that means nothing at its time. */
export const findUnknowns = query({
  input: question.partial({ person: true, id: true }),
  needs: MAY_ASK,
  async run({ person, action, type: typeId, id, at }, reading): Promise<string[]> {
    const snapshot = await snapshotAt(reading, at);
    const { world, tense } = snapshot;
    if (snapshot.revision === 0) return ["That is before this installation's history begins."];
    const [type, no] = [world.types.get(typeId), tense === "past" ? "At that time there was no" : "There is no"];
    const actions = type ? actionsOf(world, type) : [];
    const isMissing =
      type?.stored && id !== undefined && action !== createActionOf(type) && !(await loadRecord(snapshot, typeId, id));
    return [
      person !== undefined && !world.people.has(person) && `${no} person "${person}".`,
      !type && `${no} record type "${typeId}".`,
      actions.length > 0 &&
        !actions.includes(action) &&
        `${no} action "${action}" on ${typeId}, which has ${listInWords(actions, "and", 15)}.`,
      isMissing && `${no} ${typeId} "${id}".`,
    ].filter((sentence) => typeof sentence === "string");
  },
});

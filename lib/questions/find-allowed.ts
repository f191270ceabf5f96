import type { Question } from "@/lib/engine/decide";
import { actionsOnRecord, plan } from "@/lib/engine/plan";
import { compareText } from "@/lib/engine/text";
import { query } from "@/lib/guard/use-case";
import { isStorable } from "@/lib/model/values";
import { decide } from "@/lib/store/decide";
import { findRecordIds } from "@/lib/store/find-records";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";
import { allowedAmong, pageOf } from "./answer";
import { MAY_ASK, paging, question, scopesToAsk } from "./question";

const following = (ids: Iterable<string>, after: string | undefined): string[] =>
  [...ids].filter((id) => after === undefined || compareText(id, after) > 0).sort(compareText);

/** Proposed fields and changes make a record differ from what is stored, so no query can stand in for the check. */
async function checkOneByOne(
  snapshot: Snapshot,
  type: string,
  ask: (id: string) => Question,
  after: string | undefined,
  limit: number,
): Promise<string[]> {
  const allowed: string[] = [];
  for (let afterId = after; allowed.length < limit;) {
    const ids = await findRecordIds(snapshot, { type, where: true }, { afterId, limit: 2_000 });
    if (ids.length === 0) break;
    allowed.push(...(await allowedAmong({ ...snapshot, loaded: new Map() }, ids, ask)));
    afterId = ids.at(-1);
  }
  return allowed;
}

/** The records of a type on which a person may perform an action. */
export const findAllowedRecords = query({
  input: question.omit({ id: true }).extend(paging),
  needs: MAY_ASK,
  scopes: (input) => scopesToAsk([input]),
  async run(input, reading) {
    const { type, after, fields, changes } = input;
    const snapshot = await snapshotAt(reading, input.at);
    const ask = (id: string): Question => ({ ...input, id });
    const limit = input.limit === undefined ? undefined : input.limit + 1;
    if (!snapshot.world.types.has(type) || !isStorable(after ?? "")) return pageOf(snapshot, [], input, ask);
    const testsFreeFields = input.action === "create" && snapshot.world.types.get(type)!.freeFields !== undefined;
    if (fields || changes || testsFreeFields)
      return pageOf(snapshot, await checkOneByOne(snapshot, type, ask, after, limit ?? Infinity), input, ask);
    const where = await decide(snapshot, (situation) => plan(situation, input));
    return pageOf(snapshot, await findRecordIds(snapshot, { type, where }, { afterId: after, limit }), input, ask);
  },
});

/** The people who may perform an action on a record. */
export const findAllowedPeople = query({
  input: question.omit({ person: true }).extend(paging),
  needs: MAY_ASK,
  scopes: (input) => scopesToAsk([input]),
  async run(input, reading) {
    const snapshot = await snapshotAt(reading, input.at);
    const ask = (person: string): Question => ({ ...input, person });
    return pageOf(snapshot, await allowedAmong(snapshot, following(snapshot.world.people.keys(), input.after), ask), input, ask);
  },
});

/** The actions that a person may perform on a record. */
export const findAllowedActions = query({
  input: question.omit({ action: true }).extend(paging),
  needs: MAY_ASK,
  scopes: (input) => scopesToAsk([input]),
  async run(input, reading) {
    const snapshot = await snapshotAt(reading, input.at);
    const type = snapshot.world.types.get(input.type);
    const actions = type ? actionsOnRecord(snapshot.world, type) : [];
    const ask = (action: string): Question => ({ ...input, action });
    return pageOf(snapshot, await allowedAmong(snapshot, following(actions, input.after), ask), input, ask);
  },
});

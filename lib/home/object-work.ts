import { all, any, not, type Condition } from "@/lib/engine/condition";
import { SIGNATURE } from "@/lib/engine/lifecycles/access-rules";
import { is, isIn, isSet, type Stage } from "@/lib/engine/lifecycles/fields";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { personName } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { plan } from "@/lib/engine/plan";
import { may, reachOf, type Reading } from "@/lib/guard/authorize";
import { readListingQuery, writeListingQuery } from "@/lib/listing/listing-query";
import { describeFields } from "@/lib/objects/describe-fields";
import { objectHref, objectsHref } from "@/lib/objects/links";
import { readableFields, readObjects, titleOfObject } from "@/lib/objects/read-objects";
import { summaryOf } from "@/lib/records/stored-type";
import { decide } from "@/lib/store/decide";
import { firstFew, noteOf, type WorkList } from "./work-list";

/** The objects with a signature that nobody has given or refused, and that the actor may give. */
const awaitingActor = (reading: Reading, type: RecordType, stages: readonly Stage[]): Promise<Condition> =>
  decide(reading, (situation) => {
    const open = stages.flatMap(({ lifecycle, state }) =>
      state.signatures.map(({ id }) => {
        const ask = { person: reading.actor.id, action: "approve", type: type.id, request: { [SIGNATURE]: [id] } };
        return all([isIn(lifecycle, state), not(is("signed", id)), not(is("rejected", id)), plan(situation, ask)]);
      }),
    );
    return all([not(isSet("overridden")), any(open)]);
  });

function filteredHref(type: RecordType, stages: readonly Stage[], owner?: string): string {
  const query = readListingQuery({ "f.state": stages.map(({ state }) => state.id), "f.owner": owner });
  const [path, own] = objectsHref(type.id).split("?");
  return `${path}?${writeListingQuery(query, new URLSearchParams(own))}`;
}

async function listsOf(reading: Reading, type: RecordType): Promise<WorkList[]> {
  const { world, actor } = reading;
  const shown = await reachOf(reading, "show", type.id);
  if (shown === false) return [];
  const groups = await readableFields(reading, type);
  /** Being listed tells what the condition reads, so the actor must be able to read that. */
  function excerpt(where: Condition, reads: string[], told: string[]) {
    const readable = reads.map((field) => groups.find(({ fields }) => fields.includes(field))?.where ?? false);
    return firstFew(
      reading,
      { type: type.id, where: all([shown, where, ...readable]) },
      { field: "name", where: true },
      async (found) => {
        const objects = await readObjects(reading, groups, found);
        const describe = await describeFields(reading, type, objects);
        return objects.map((object) => ({
          text: titleOfObject(object),
          note: noteOf(...told.map((field) => describe(object, field)[0]?.text)),
          href: objectHref(object),
        }));
      },
    );
  }
  const stages = [...world.lifecycles.values()].flatMap((lifecycle) => lifecycle.states.map((state) => ({ lifecycle, state })));
  const signed = stages.filter(({ state }) => state.signatures.length > 0);
  const early = stages.filter((stage) => stage.state === stage.lifecycle.states[0] || signed.includes(stage));
  const isOwn = all([is("owner", actor.id), any(early.map(({ lifecycle, state }) => isIn(lifecycle, state)))]);
  const toSign = await excerpt(
    await awaitingActor(reading, type, signed),
    ["state", "signed", "rejected", "overridden"],
    ["kind", "owner"],
  );
  const own = await excerpt(isOwn, ["state", "owner"], ["kind", "state"]);
  const [one, many] = summaryOf(type).noun;
  const add = (await may(reading, ["create", type.id])) ? { label: `New ${one}`, href: objectsHref(type.id, "/new") } : undefined;
  const lists: WorkList[] = [
    { title: "Waiting for your signature", href: filteredHref(type, signed), excerpt: toSign },
    { title: `Your ${many} in progress`, href: filteredHref(type, early, personName(world, actor.id)), excerpt: own, add },
  ];
  return lists.filter(({ excerpt: { total } }) => total > 0);
}

/** What waits for the actor's signature, and their own objects that are in a first state or being signed. */
export async function objectWork(reading: Reading): Promise<WorkList[]> {
  const lists = [];
  for (const type of objectTypesOf(reading.world)) lists.push(...(await listsOf(reading, type)));
  return lists;
}

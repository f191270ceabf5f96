import { randomUUID } from "node:crypto";
import { all, any } from "@/lib/engine/condition";
import { is, stageOf } from "@/lib/engine/lifecycles/fields";
import type { Entity } from "@/lib/engine/model";
import { reachOf } from "@/lib/guard/authorize";
import { command, type Reading } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { findRecords } from "@/lib/store/find-records";
import { FIRST_REVISION } from "./create-object";
import { hrefAfterWrite } from "./href-after-write";
import { attributesOf, needsOnType, oneObject } from "./object-type";
import { writeDecided } from "./operation";
import { findObject, firstOf, only, titleOfObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

/** A gives B, Z gives AA, 9 gives 10, and A.09 gives A.10. */
export function nextRevision(revision: string): string {
  const [, stem = "", digits] = /^(.*?)(\d+)$/s.exec(revision) ?? [];
  if (digits) return stem + String(BigInt(digits) + 1n).padStart(digits.length, "0");
  if (!/^[A-Z]*$/.test(revision)) return `${revision}.1`;
  if (revision === "") return "A";
  const [head, last] = [revision.slice(0, -1), revision.charCodeAt(revision.length - 1)];
  return revision.endsWith("Z") ? `${nextRevision(head)}A` : head + String.fromCharCode(last + 1);
}

const seriesOf = (object: Entity): string => firstOf(object, "series") ?? object.id;

/** The revisions of an object that the actor may show, itself included. */
export async function revisionsOf(reading: Reading, object: Entity): Promise<Entity[]> {
  const inSeries = any([is("series", seriesOf(object)), is("id", seriesOf(object))]);
  return findRecords(reading, { type: object.type, where: all([inSeries, await reachOf(reading, "show", object.type)]) });
}

/** The next revision is the actor's own, in the first state. It takes only what they may read, as owning it could reveal the rest. */
export const reviseObject = command({
  action: "object.revise",
  input: oneObject,
  needs: needsOnType("show"),
  async run(input, change) {
    const reading = { ...change.before, actor: change.actor };
    const { type, stored, seen } = await findObject(reading, input);
    refuseVerdict(await askVerdict(reading, { action: "revise", type: type.id, id: stored.id }, seen.readable));
    const revision = nextRevision(firstOf(stored, "revision") ?? FIRST_REVISION);
    if ((await revisionsOf(reading, stored)).some((other) => firstOf(other, "revision") === revision))
      throw new Refusal("conflict", `Revision ${revision} exists already. Only the latest revision can be revised.`);

    const [next, { lifecycle }] = [{ type: type.id, id: randomUUID() }, stageOf(reading.world, stored)!];
    await writeDecided(change, next, {
      ...only(seen, ["name", "kind", "vault", "interfaces", ...attributesOf(type)]),
      ...{ revision: [revision], series: [seriesOf(stored)] },
      ...{ lifecycle: [lifecycle.id], state: [lifecycle.states[0]!.id], owner: [reading.actor.id] },
    });
    return {
      result: { id: next.id, href: await hrefAfterWrite(change, next) },
      summary: `Revised ${titleOfObject(stored)} to revision ${revision}`,
      details: { ...next, original: stored.id },
    };
  },
});

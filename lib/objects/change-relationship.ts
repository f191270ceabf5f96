import { randomUUID } from "node:crypto";
import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { all } from "@/lib/engine/condition";
import { check, type Question } from "@/lib/engine/decide";
import { valuesOf } from "@/lib/engine/entity";
import { ATTRIBUTE } from "@/lib/engine/lifecycles/access-rules";
import { is } from "@/lib/engine/lifecycles/fields";
import { OBJECT, RELATIONSHIP } from "@/lib/engine/lifecycles/model";
import type { Entity, Fields, Situation } from "@/lib/engine/model";
import { command, type Change, type Reading, type UseCase } from "@/lib/guard/use-case";
import { code, optional, text } from "@/lib/model/values";
import { findVisible } from "@/lib/records/stored-type";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";
import { countRecords, loadRecord } from "@/lib/store/find-records";
import { typedName } from "./change-identity";
import { writeDecided } from "./operation";
import { findObject, firstOf, titleOfObject } from "./read-objects";
import { unknownAmong } from "./unknown-among";
import { askVerdict, refuseVerdict } from "./verdicts";

/** A relationship's description is read like the attribute of that name on the object that it starts from. */
export const mayReadDescription = (situation: Situation, person: string, relationship: Entity): boolean =>
  check(situation, {
    person,
    action: "read",
    type: OBJECT,
    id: firstOf(relationship, "from")!,
    request: { [ATTRIBUTE]: ["description"] },
  });

async function inWords(reading: Reading, fields: Fields): Promise<string> {
  const [from, to] = [await loadRecord(reading, OBJECT, fields.from![0]!), await loadRecord(reading, OBJECT, fields.to![0]!)];
  return `the ${[...(fields.kind ?? []), "relationship"].join(" ")} from ${titleOfObject(from!)} to ${titleOfObject(to!)}`;
}

const demand = async (reading: Reading, question: Omit<Question, "person" | "type">): Promise<void> =>
  refuseVerdict(await askVerdict(reading, { ...question, type: RELATIONSHIP }, new Set()));

export const connectObjects = command({
  action: "relationship.connect",
  input: z.object({ id: z.string(), end: z.enum(["from", "to"]), other: code, kind: typedName, description: optional(text) }),
  needs: ["show", OBJECT],
  async run({ id: own, end, other, kind, description }, change) {
    const reading = { ...change.before, actor: change.actor };
    await findObject(reading, { type: OBJECT, id: own });
    const atOther = (message: string) => [{ path: ["other"], message }];
    refuseProblems(
      other === own ? atOther("Choose another object.") : await unknownAmong(reading, { refers: OBJECT }, [other], ["other"]),
    );
    const [from, to] = end === "from" ? [own, other] : [other, own];
    const [id, fields] = [randomUUID(), { kind: [kind], from: [from], to: [to], description: description ? [description] : [] }];
    await demand(reading, { action: "connect", id, fields });
    if (await countRecords(reading, { type: RELATIONSHIP, where: all([is("kind", kind), is("from", from), is("to", to)]) }))
      refuseProblems(atOther("These two are already connected in this way."));
    await writeForm(change, { records: [{ type: RELATIONSHIP, id, fields }] });
    return { result: { id }, summary: `Connected ${await inWords(reading, fields)}`, details: { type: RELATIONSHIP, id } };
  },
});

const seenRelationship = z.object({ id: z.string(), startedFrom });

/** `write` says whether anything changed. */
function onRelationship<Input extends z.output<typeof seenRelationship>>(
  action: string,
  verb: string,
  input: z.ZodType<Input>,
  write: (input: Input, change: Change, stored: Entity, reading: Reading) => Promise<boolean>,
): UseCase<null> {
  return command({
    action: `relationship.${action}`,
    input,
    needs: ["show", RELATIONSHIP],
    async run(given, change) {
      const reading = { ...change.before, actor: change.actor };
      const stored = await findVisible(reading, reading.world.types.get(RELATIONSHIP)!, given.id);
      await demand(reading, { action, id: stored.id });
      const changed = await write(given, change, stored, reading);
      const summary = `${verb} ${await inWords(reading, stored.fields)}`;
      return { result: null, summary: changed ? summary : null, details: { type: RELATIONSHIP, id: stored.id } };
    },
  });
}

const refuseChanged = (change: Change, revision: number, { id }: Entity, field: string): Promise<void> =>
  refuseStale(change, revision, "this relationship", async (snapshot) => {
    const version = await loadRecord(snapshot, RELATIONSHIP, id);
    return version && { [field]: valuesOf(version, field) };
  });

export const disconnectObjects = onRelationship("disconnect", "Disconnected", seenRelationship, async ({ id }, change) => {
  return (await writeForm(change, { remove: [{ type: RELATIONSHIP, id }] })).changed;
});

export const freezeRelationship = onRelationship("freeze", "Froze", seenRelationship, (_input, change, stored) =>
  writeDecided(change, stored, { frozen: ["true"] }),
);

export const thawRelationship = onRelationship("thaw", "Thawed", seenRelationship, (_input, change, stored) =>
  writeDecided(change, stored, { frozen: [] }),
);

/** The rule of the new type counts too, or a relationship could be made under one type and slipped into another. */
export const changeRelationshipKind = onRelationship(
  "changetype",
  "Changed the type of",
  seenRelationship.extend({ kind: typedName }),
  async ({ id, kind, startedFrom: revision }, change, stored, reading) => {
    await refuseChanged(change, revision, stored, "kind");
    await demand(reading, { action: "changetype", id, fields: { kind: [kind] } });
    return writeDecided(change, stored, { kind: [kind] });
  },
);

export const modifyRelationship = onRelationship(
  "modify",
  "Changed the description of",
  seenRelationship.extend({ description: optional(text) }),
  async ({ id, description, startedFrom: revision }, change, stored, reading) => {
    if (!(await decide(reading, (situation) => mayReadDescription(situation, reading.actor.id, stored))))
      throw new Refusal("forbidden", "You may not read the description, so you cannot change it.");
    await refuseChanged(change, revision, stored, "description");
    return (
      await writeForm(change, {
        mode: "merge",
        records: [{ type: RELATIONSHIP, id, fields: { description: description ?? null } }],
      })
    ).changed;
  },
);

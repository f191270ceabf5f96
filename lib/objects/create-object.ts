import { randomUUID } from "node:crypto";
import { z } from "zod";
import { relocating } from "@/lib/editing/write-form";
import { nameOf, toEntity } from "@/lib/engine/entity";
import { labelOf } from "@/lib/engine/lifecycles/words";
import type { Entity, RecordType } from "@/lib/engine/model";
import { plan } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import { command, query, type Reading } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { code, optional } from "@/lib/model/values";
import { summaryOf } from "@/lib/records/stored-type";
import { writeRecord } from "@/lib/records/write-record";
import type { Problem } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import { attributeForm, attributesOfNew, postedValues, readAttributes } from "./attribute-form";
import { typedName, typedNameOrNone } from "./change-identity";
import { hrefAfterWrite } from "./href-after-write";
import { attributesOf, findLifecycle, needsOnType, objectType, ofType } from "./object-type";
import { findObject, firstOf, only, titleOfObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

export const FIRST_REVISION = "A";

/** The lifecycles in whose first state the actor could create something. */
async function creatableIn(reading: Reading, type: RecordType): Promise<Option[]> {
  const ask = { person: reading.actor.id, action: "create", type: type.id };
  const options = await decideEach(reading, [...reading.world.lifecycles.values()], (situation, lifecycle) => {
    const world = { ...situation.world, lifecycles: new Map([[lifecycle.id, lifecycle]]) };
    return simplify(plan({ ...situation, world }, ask)) === false ? [] : [{ value: lifecycle.id, label: labelOf(lifecycle) }];
  });
  return options.flat();
}

/** What a clone starts from: its original, as far as the actor may read it. Any other new object starts from nothing. */
async function originalOf(reading: Reading, type: RecordType, id: string | undefined): Promise<Entity> {
  if (id === undefined) return { type: type.id, id: "", fields: {} };
  const { seen } = await findObject(reading, { type: type.id, id });
  refuseVerdict(await askVerdict(reading, { action: "read", type: type.id, id }, seen.readable));
  return seen;
}

const newObject = ofType.extend({ original: optional(z.string()) });

export const showNewObject = query({
  input: newObject,
  needs: needsOnType("create"),
  async run(input, reading) {
    const type = objectType(reading.world, input.type);
    const original = await originalOf(reading, type, input.original);
    const lifecycles = await creatableIn(reading, type);
    const { fields, values } = await attributeForm(reading, type, attributesOfNew(reading.world, type), original, false);
    const lifecycle = lifecycles.find(({ value }) => value === firstOf(original, "lifecycle")) ?? lifecycles[0];
    const [kind = "", vault = ""] = ["kind", "vault"].map((field) => firstOf(original, field));
    const name = input.original === undefined ? "" : `${nameOf(original)} (copy)`;
    return {
      type: summaryOf(type),
      original: input.original && titleOfObject(original),
      lifecycles,
      fields,
      initial: { ...input, name, kind, vault, lifecycle: lifecycle?.value ?? "", values },
    };
  },
});

/** `["values", "name"]` becomes `["name"]`, for the fields that the form has apart from the attributes. */
const besideItsField = (problem: Problem): Problem =>
  ["name", "kind", "vault", "lifecycle"].includes(String(problem.path?.[1]))
    ? { ...problem, path: problem.path!.slice(1) }
    : problem;

export const createObject = command({
  action: "object.create",
  input: newObject.extend({ name: typedName, kind: typedName, vault: typedNameOrNone, lifecycle: code, values: postedValues }),
  needs: needsOnType("create"),
  async run({ name, kind, vault, values, ...input }, change) {
    const reading = { ...change.before, actor: change.actor };
    const type = objectType(reading.world, input.type);
    const original = await originalOf(reading, type, input.original);
    const lifecycle = findLifecycle(reading.world, input.lifecycle);

    // The id is generated, so that trying one cannot reveal a hidden object.
    const id = randomUUID();
    const fields = {
      ...only(original, attributesOf(type)),
      ...(await readAttributes(reading, type, attributesOfNew(reading.world, type), values, original)),
      ...{ name: [name], kind: [kind], vault: vault ? [vault] : [], revision: [FIRST_REVISION] },
      ...{ lifecycle: [input.lifecycle], state: [lifecycle.states[0]!.id], owner: [reading.actor.id] },
    };
    await relocating(() => writeRecord(change, type, id, fields), besideItsField);
    const title = titleOfObject(toEntity(type.id, id, fields));
    return {
      result: { id, href: await hrefAfterWrite(change, { type: type.id, id }) },
      summary: input.original === undefined ? `Created ${title}` : `Cloned ${titleOfObject(original)} as ${title}`,
      details: { type: type.id, id, original: input.original },
    };
  },
});

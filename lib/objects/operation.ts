import type { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { reportInWords } from "@/lib/bundle/write-report";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { relocating } from "@/lib/editing/write-form";
import { valuesOf } from "@/lib/engine/entity";
import { fieldLabel } from "@/lib/engine/labels";
import type { Access } from "@/lib/engine/lifecycles/accesses";
import type { Entity, Fields, Request } from "@/lib/engine/model";
import { command, type Change, type Reading, type UseCase } from "@/lib/guard/use-case";
import { isSame } from "@/lib/model/same";
import { Refusal } from "@/lib/refusal";
import { loadRecord } from "@/lib/store/find-records";
import { snapshotAfter } from "@/lib/store/snapshot";
import { describeFields, fieldsInWords } from "./describe-fields";
import { hrefAfterWrite } from "./href-after-write";
import { needsOnType, oneObject } from "./object-type";
import { findObject, titleOfObject, type FoundObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

/** Names an object as a page showed it. */
export const seenObject = oneObject.extend({ startedFrom });
export type Target = z.output<typeof seenObject>;

export interface OperationContext extends FoundObject {
  reading: Reading;
  title: string;
}

/** Stores fields that the engine has allowed under an action of their own. Says whether anything changed. */
export async function writeDecided(
  change: Change,
  { type, id }: Pick<Entity, "type" | "id">,
  { name, ...fields }: Fields,
): Promise<boolean> {
  const record = { type, id, ...(name && { name: name[0] }), fields };
  const report = await relocating(
    () => writeBundle(change, { mode: "merge", records: [record] }, { decided: true }),
    ({ path, ...problem }) => ({ ...problem, path: path?.slice(-1) }),
  );
  return reportInWords(report) !== null;
}

/** Refuses whoever acts on what they saw of these fields before someone else changed them. It tells only what they may read. */
export async function refuseOvertaken(
  change: Change,
  context: Omit<OperationContext, "title">,
  revision: number,
  fields: readonly string[],
): Promise<void> {
  const { reading, type, stored, seen } = context;
  if (revision >= reading.revision) return;
  const then = await loadRecord(await snapshotAfter(reading, revision), type.id, stored.id);
  const describe = await describeFields(reading, type, then ? [then, seen] : [seen]);
  const told = fields.filter((field) => seen.readable.has(field));
  const inWords = (object: Entity): object =>
    Object.fromEntries(fieldsInWords(type, describe, object, told).map(({ field, texts }) => [field, texts]));
  const read = (snapshot: { revision: number }): object | undefined =>
    snapshot.revision > revision ? inWords(seen) : then && inWords(then);
  await refuseStale(change, revision, titleOfObject(stored), read, (field) => fieldLabel(type, field));
}

async function hasMovedSince(reading: Reading, revision: number, stored: Entity): Promise<boolean> {
  const then =
    revision < reading.revision ? await loadRecord(await snapshotAfter(reading, revision), stored.type, stored.id) : stored;
  return !then || ["lifecycle", "state"].some((field) => !isSame(valuesOf(then, field), valuesOf(stored, field)));
}

interface Operation<Input> {
  input: z.ZodType<Input>;
  request?(input: Input): Request;
  /** The fields, beside lifecycle and state, that must still be as the page showed them. */
  watches?: readonly string[];
  /** The new values, and what the audit log says was done. */
  change(
    input: Input,
    context: OperationContext,
  ): { fields: Fields; summary: string } | Promise<{ fields: Fields; summary: string }>;
}

/** A command that changes an object's fields under the access of the same name. Writers take turns, so of two at once one is told. */
export function operation<Input extends Target>(action: Access, definition: Operation<Input>): UseCase<{ href: string }> {
  return command({
    action: `object.${action}`,
    input: definition.input,
    needs: needsOnType("show"),
    async run(input, change) {
      const reading = { ...change.before, actor: change.actor };
      const found = await findObject(reading, input);
      const context = { reading, title: titleOfObject(found.stored), ...found };
      const { stored, seen } = context;
      const { type, id } = stored;
      const verdict = await askVerdict(reading, { action, type, id, request: definition.request?.(input) }, seen.readable);
      if ((verdict.allowed || seen.readable.has("state")) && (await hasMovedSince(reading, input.startedFrom, stored))) {
        const [state] = (await describeFields(reading, context.type, [seen]))(seen, "state");
        throw new Refusal(
          "stale",
          `Someone else has just moved ${titleOfObject(stored)}${state ? ` to ${state.text}` : ""}, so nothing was done.`,
        );
      }
      refuseVerdict(verdict);
      if (definition.watches) await refuseOvertaken(change, context, input.startedFrom, definition.watches);

      const { fields, summary } = await definition.change(input, context);
      const changed = await writeDecided(change, stored, fields);
      return {
        result: { href: await hrefAfterWrite(change, stored) },
        summary: changed ? summary : null,
        details: { type, id },
      };
    },
  });
}

import { holds } from "@/lib/engine/holds";
import { listInWords } from "@/lib/engine/labels";
import type { Entity } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import type { Reading } from "@/lib/guard/use-case";
import { instantInWords } from "@/lib/model/time";
import { describerFor } from "@/lib/records/field-cells";
import { targetOf } from "@/lib/records/references";
import { readRecord, readRecords } from "@/lib/records/shown-fields";
import { readReach } from "@/lib/records/stored-type";
import { decideEach } from "@/lib/store/decide";
import { findListVersions, findWriters } from "@/lib/store/price-list-changes";
import { findAuthors } from "@/lib/store/row-changes";
import { diffLines, type DiffLine, type Line } from "@/lib/versions/diff-lines";
import { listType } from "./price-list";

export interface ReadablePast {
  /** Only what happened after this revision may be shown. */
  after: number;
  /** The actor sees the list from its creation on. */
  isWhole: boolean;
  fieldChanges: (DiffLine & { revision: number; isCreation: boolean })[];
}

/**
 * A list's past, back to the last version that the actor could not read: for a recipient, to the offer. An earlier list with the
 * same id is another list.
 */
export async function readablePast(reading: Reading, list: Entity): Promise<ReadablePast> {
  const type = listType(reading.world);
  const [all, reach] = [await findListVersions(reading, list.id), await readReach(reading, type)];
  const readable = await decideEach(reading, all, ({ lookup }, { entity }) => holds(reach, entity, lookup));
  const follows = (index: number): boolean => all[index - 1]?.until === all[index]!.since;
  const first = all.findLastIndex((_, index) => !follows(index) || !readable[index - 1]);
  const [versions, isWhole] = [all.slice(first), !follows(first)];

  const { fields } = await readRecord(reading, type, list);
  const entities = (
    await readRecords(
      reading,
      type,
      versions.map(({ entity }) => entity),
    )
  ).map(({ entity }) => entity);
  const describe = await describerFor(reading, fields, entities);
  const linesOf = (entity: Entity | undefined): Line[] =>
    fields.flatMap((field) => {
      const texts = entity ? describe(entity, field).map(({ text }) => text) : [];
      return texts.length ? [{ label: field.label, key: field.name, text: listInWords(texts, "and", Infinity) }] : [];
    });
  const fieldChanges = versions.flatMap(({ since }, index) =>
    diffLines(linesOf(entities[index - 1]), linesOf(entities[index]))
      .filter(({ change }) => change !== "same" && (index > 0 || isWhole))
      .map((line) => ({ ...line, revision: since, isCreation: index === 0 })),
  );
  return { after: versions[0]!.since - Number(isWhole), isWhole, fieldChanges };
}

/** When each revision was written, and by whom, as far as the actor may know that person. */
export async function signaturesOf(
  reading: Reading,
  revisions: readonly number[],
): Promise<Map<number, { when: string; who: string }>> {
  const [authors, writers] = [await findAuthors(reading, revisions), await findWriters(reading, revisions)];
  const { named } = await targetOf(reading, "user");
  const known = await decideEach(
    reading,
    [...writers],
    ({ lookup }, [revision, person]) => holds(named, person, lookup) && revision,
  );
  const isKnown = new Set(known);
  return new Map(
    [...authors].map(([revision, { at, author }]) => {
      const other = author.kind === "key" ? "An application" : "Someone outside your organization";
      const who = author.kind === "operator" || isKnown.has(revision) ? author.name : other;
      return [revision, { when: instantInWords(at, settingsOf(reading.world).timeZone), who }];
    }),
  );
}

import {
  directoryEntity,
  entityOfEntry,
  isDirectoryType,
  nameOf,
  valuesOf,
  type DirectoryEntry,
  type DirectoryType,
} from "@/lib/engine/entity";
import { fieldLabel, listInWords, personName } from "@/lib/engine/labels";
import type { Group, Person, World } from "@/lib/engine/model";
import { definitionOf } from "@/lib/engine/world";
import { groupHref, personHref } from "@/lib/links";
import type { RichCell } from "@/lib/listing/listing";
import { findRowChanges, type RowChoice } from "@/lib/store/row-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { entryFromRow, TABLES } from "@/lib/store/tables";
import { diffLines, type Line } from "@/lib/versions/diff-lines";
import { verbFor, type HistoryEvent } from "./event";

/** Someone who has since been deleted is known by their id alone. */
export function personCell(world: World, id: string): RichCell {
  const name = personName(world, id);
  return { text: name === id ? id : `${name} (${id})`, href: world.people.has(id) ? personHref(id) : undefined };
}

const NOT_LISTED = ["id", "code", "members"];

/** A field that takes a right of its own to read is left out. */
export function fieldLines(world: World, typeId: DirectoryType, entry: DirectoryEntry | undefined): Line[] {
  if (!entry) return [];
  const [type, entity] = [world.types.get(typeId)!, entityOfEntry(typeId, entry)];
  return Object.keys(entity.fields).flatMap((field) => {
    const { refers = "", as, readNeeds } = definitionOf(type, field) ?? {};
    const items = valuesOf(entity, field).map((value) => {
      const target = isDirectoryType(refers) ? directoryEntity(world, refers, value) : undefined;
      return target ? nameOf(target) : as === "boolean" ? (value === "true" ? "Yes" : "No") : value;
    });
    if (NOT_LISTED.includes(field) || readNeeds || items.length === 0) return [];
    return { label: fieldLabel(type, field), key: field, text: listInWords(items, "and", Infinity) };
  });
}

export async function personEvents(snapshot: Snapshot, id: string): Promise<HistoryEvent[]> {
  return (await findRowChanges(snapshot, TABLES.people, { id })).map(({ revision, before, after }) => {
    const [old, next] = [before, after].map((row) =>
      fieldLines(snapshot.world, "user", row && (entryFromRow("people", row) as Person)),
    );
    return { revision, verb: verbFor(before, after), subject: { text: "Person" }, lines: diffLines(old!, next!) };
  });
}

/** Who joined and left groups, and what else changed in them. With `person`, only that person's joining and leaving. */
export async function groupEvents(
  snapshot: Snapshot,
  { group, person }: { group?: string; person?: string },
): Promise<HistoryEvent[]> {
  const { world } = snapshot;
  const choice: RowChoice =
    group !== undefined ? { id: group } : person !== undefined ? { column: "members", having: person } : "all";
  return (await findRowChanges(snapshot, TABLES.groups, choice)).flatMap(({ revision, ...rows }) => {
    const [before, after] = [rows.before, rows.after].map((row) => row && (entryFromRow("groups", row) as Group));
    const { id, name } = (after ?? before)!;
    const subject = { text: name, note: name === id ? undefined : id, href: world.groups.has(id) ? groupHref(id) : undefined };

    function moves(verb: "Joined" | "Left", among: Group | undefined, notAmong: Group | undefined): HistoryEvent[] {
      const others = new Set(notAmong?.members);
      const moved = among?.members.filter((member) => !others.has(member) && (person ?? member) === member) ?? [];
      const members = moved.map((member): Line => ({ label: "Member", text: personCell(world, member).text }));
      return moved.length
        ? [{ revision, verb, subject, lines: verb === "Joined" ? diffLines([], members) : diffLines(members, []) }]
        : [];
    }
    const lines = person === undefined ? diffLines(fieldLines(world, "group", before), fieldLines(world, "group", after)) : [];
    const own = lines.some(({ change }) => change !== "same") ? [{ revision, verb: verbFor(before, after), subject, lines }] : [];
    return [...own, ...moves("Joined", after, before), ...moves("Left", before, after)];
  });
}

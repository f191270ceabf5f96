import type { Authorization, CollectionName, Group, Permission, Person } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import type { Occasion } from "@/lib/audit/occasion";
import { authorInWords } from "@/lib/model/actor";
import { keyOf, subjectOf } from "@/lib/model/collections";
import { instantInWords } from "@/lib/model/time";
import { findAuthors, findRowChanges } from "@/lib/store/row-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { entryFromRow, PENDING_TABLE, pendingFromRow, pendingId, TABLES } from "@/lib/store/tables";
import type { Finding } from "./account";

/** What a step of a chain rests on, if someone gave it. */
export type Given =
  | { kind: "membership"; group: string; person: string }
  | { kind: "role"; roles: readonly string[]; person: string }
  | { kind: "assignment"; authorization: Authorization; permission: string }
  | { kind: "version"; permission: Permission }
  | { kind: "entry"; collection: "systemAdministration" | "grants"; id: string };

interface Gift {
  verb: string;
  revision?: number;
  /** The version that waited for Apply, if one did. */
  applied?: { collection: "permissions" | "authorizations"; key: string };
}

interface Written<Entry> {
  revision: number;
  entry?: Entry;
}

const writesOf = async <Entry>(then: Snapshot, collection: CollectionName, id: string): Promise<Written<Entry>[]> =>
  (await findRowChanges(then, TABLES[collection], { id })).map(({ revision, after }) => ({
    revision,
    entry: after && (entryFromRow(collection, after) as Entry),
  }));

/** The revision since which something has held without a break. */
function heldSince<Entry>(writes: readonly Written<Entry>[], holds: (entry: Entry) => boolean): number | undefined {
  return writes[writes.findLastIndex(({ entry }) => !entry || !holds(entry)) + 1]?.revision;
}

/** A new version copies the lines of the last, and its author did not give those. So this goes back to where the line began. */
function assignmentOf(writes: readonly Written<Authorization>[], { version }: Authorization, permission: string): Gift {
  const active = writes.flatMap(({ revision, entry }) =>
    entry?.status === "active" && entry.version <= version ? { revision, entry } : [],
  );
  const [latest] = active.filter(({ entry }) => entry.version === version);
  const lineOf = ({ permissions }: Authorization): string => JSON.stringify(permissions.find(({ id }) => id === permission));
  let first = latest;
  while (first) {
    const { entry, revision } = first;
    const older = active.filter((each) => each.entry.version < entry.version && each.revision <= revision);
    const before = older.toSorted((a, b) => a.entry.version - b.entry.version).at(-1)?.entry;
    const hadEnded = before && (before.expired || before.to !== undefined);
    if (!before || hadEnded || lineOf(before) !== lineOf(entry)) break;
    first = older.find((each) => each.entry.version === before.version);
  }
  return {
    verb: first === latest ? "Assigned" : `Assigned in version ${first!.entry.version}`,
    revision: first?.revision,
    applied: first && { collection: "authorizations", key: keyOf(first.entry) },
  };
}

async function giftOf(then: Snapshot, given: Given): Promise<Gift> {
  switch (given.kind) {
    case "membership": {
      const writes = await writesOf<Group>(then, "groups", given.group);
      return { verb: "Added", revision: heldSince(writes, ({ members }) => members.includes(given.person)) };
    }
    case "role": {
      const writes = await writesOf<Person>(then, "people", given.person);
      return { verb: "Given", revision: heldSince(writes, ({ roles }) => given.roles.some((role) => roles.includes(role))) };
    }
    case "assignment": {
      const writes = await writesOf<Authorization>(then, "authorizations", subjectOf(given.authorization));
      return assignmentOf(writes, given.authorization, given.permission);
    }
    case "version": {
      const { id, version } = given.permission;
      const writes = await writesOf<Permission>(then, "permissions", id);
      const { revision } = writes.find(({ entry }) => entry?.version === version && entry.status === "active") ?? {};
      return { verb: "Applied", revision, applied: { collection: "permissions", key: keyOf(given.permission) } };
    }
    case "entry":
      return { verb: "Set", revision: (await writesOf(then, given.collection, given.id)).at(-1)?.revision };
  }
}

/** Who had last edited what a revision applied. An import that applies at once leaves nothing pending. */
async function editorOf(then: Snapshot, { revision, applied }: Gift): Promise<string | undefined> {
  const changes = applied ? await findRowChanges(then, PENDING_TABLE, { id: pendingId(applied) }) : [];
  const waiting = changes.find((change) => change.revision === revision)?.before;
  return waiting && authorInWords(pendingFromRow(waiting).author);
}

async function giverInWords({ then, reading }: Occasion, given: Given): Promise<string | undefined> {
  const gift = await giftOf(then, given);
  if (gift.revision === undefined) return undefined;
  const { at, author } = (await findAuthors(then, [gift.revision])).get(gift.revision)!;
  const [by, editor = by] = [authorInWords(author), await editorOf(then, gift)];
  const when = instantInWords(at, settingsOf(reading.world).timeZone).slice(0, -3);
  return `${gift.verb} by ${by} on ${when}, revision ${gift.revision}${editor === by ? "" : `; written by ${editor}`}`;
}

/** Says at each step of the chains that decided who gave it, and when. */
export async function withGivers(occasion: Occasion, findings: readonly Finding[]): Promise<Finding[]> {
  const known = new Map<string, string | undefined>();
  const told: Finding[] = [];
  for (const finding of findings) {
    const links = [];
    for (const { given, ...link } of finding.links) {
      const key = given && ["allows", "forbids"].includes(finding.effect) ? JSON.stringify(given) : undefined;
      if (key && !known.has(key)) known.set(key, await giverInWords(occasion, given!));
      links.push({ ...link, giver: key && known.get(key) });
    }
    told.push({ ...finding, links });
  }
  return told;
}

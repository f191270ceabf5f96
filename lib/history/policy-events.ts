import { indexBy } from "@/lib/engine/cached";
import type { Authorization, Permission } from "@/lib/engine/model";
import { keyOf, subjectOf, type Identity } from "@/lib/model/collections";
import { describeEntry } from "@/lib/policy/describe-entry";
import { findRowChanges } from "@/lib/store/row-changes";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { entryFromRow, PENDING_TABLE, pendingFromRow, pendingId, TABLES } from "@/lib/store/tables";
import { diffLines } from "@/lib/versions/diff-lines";
import type { HistoryEvent } from "./event";

type Versioned = Permission | Authorization;

/** What became of one version in one revision. A side that is there without an entry is a removal. */
interface Step {
  revision: number;
  key: string;
  applied?: { entry?: Versioned };
  pending?: { entry?: Versioned } | "dropped";
}

async function stepsOf(snapshot: Snapshot, collection: "permissions" | "authorizations", subject: string): Promise<Step[]> {
  const applied = (await findRowChanges(snapshot, TABLES[collection], { id: subject })).map(
    ({ revision, before, after }): Step => {
      const entry = entryFromRow(collection, (after ?? before)!) as Versioned;
      return { revision, key: keyOf(entry), applied: { entry: after && entry } };
    },
  );
  const idPrefix = pendingId({ collection, key: `${subject}@` });
  const pending = (await findRowChanges(snapshot, PENDING_TABLE, { idPrefix })).flatMap(({ revision, before, after }): Step[] => {
    const { id, key, entry } = pendingFromRow((after ?? before)!);
    // Another id may begin with this one and an "@".
    return /^\d+$/.test(id.slice(idPrefix.length))
      ? [{ revision, key, pending: after ? { entry: entry as Versioned } : "dropped" }]
      : [];
  });
  return [...indexBy([...applied, ...pending], ({ revision, key }) => [`${revision} ${key}`]).values()]
    .map(([first, second]) => ({ ...first!, ...second }))
    .sort((a, b) => a.revision - b.revision);
}

/**
 * Who edited a permission or an authorization, and who applied or discarded that. An edit is compared with what its author
 * saw, an Apply with what had counted, and a new version with the one before it.
 */
export async function policyEvents(
  snapshot: Snapshot,
  collection: "permissions" | "authorizations",
  identity: Identity,
): Promise<HistoryEvent[]> {
  const names = editedWorld(snapshot.state);
  const linesOf = (entry?: Versioned): ReturnType<typeof describeEntry> => (entry ? describeEntry(names, collection, entry) : []);
  const [applied, edited] = [new Map<string, Versioned | undefined>(), new Map<string, Versioned | undefined>()];

  return (await stepsOf(snapshot, collection, subjectOf(identity))).map((step): HistoryEvent => {
    const { revision, key } = step;
    const version = Number(key.slice(key.lastIndexOf("@") + 1));
    const known = step.applied ? applied : edited;
    const after = step.applied ? step.applied.entry : step.pending === "dropped" ? applied.get(key) : step.pending!.entry;
    const older = [...known.values()].filter((each) => each !== undefined && each.version < version) as Versioned[];
    const predecessor = after && !known.get(key) ? older.sort((a, b) => b.version - a.version)[0] : undefined;
    // A new draft does not turn the version before it into one.
    const before = predecessor ? linesOf(predecessor).filter(({ label }) => label !== "Status") : linesOf(known.get(key));
    const lines = diffLines(before, linesOf(after));

    if (step.applied) applied.set(key, after);
    edited.set(key, after);
    return {
      revision,
      verb: step.applied ? "Applied" : step.pending === "dropped" ? "Discarded" : "Edited",
      subject: {
        text: `Version ${version}${after?.status === "draft" ? ", draft" : ""}`,
        note: !after ? "Removed" : predecessor && `Compared with ${predecessor.version}`,
      },
      lines,
    };
  });
}

import { capitalize, holderName } from "@/lib/engine/labels";
import { ruleName } from "@/lib/engine/lifecycles/words";
import type { Entries } from "@/lib/engine/model";
import { versionInQuestion } from "@/lib/engine/permissions/versions";
import type { Reading } from "@/lib/guard/authorize";
import { accessRuleHref, lifecycleHref, maskHref } from "@/lib/lifecycles/links";
import { toSegment } from "@/lib/links";
import type { Tone } from "@/lib/listing/listing";
import { COLLECTIONS } from "@/lib/model/collections";
import { describePending } from "@/lib/privileges/describe-pending";
import { editedWorld } from "@/lib/store/state";
import type { PendingChange } from "@/lib/store/tables";
import { activationOf } from "@/lib/versions/activation";
import { diffLines, type DiffLine } from "@/lib/versions/diff-lines";
import { supersededInWords } from "@/lib/versions/standing-words";
import { versionsOf, type Versioned, type VersionedCollection } from "@/lib/versions/target";
import { versionHref } from "@/lib/versions/version-links";
import { describeEntry, type PolicyCollection } from "./describe-entry";

export const VERB_TONES = {
  New: "good",
  "New version": "good",
  Activated: "good",
  Changed: "warning",
  Expired: "danger",
  Removed: "danger",
  Draft: "neutral",
} satisfies Record<string, Tone>;

type PolicyEntry = Entries[PolicyCollection];

export interface ChangeInWords {
  name: string;
  kind: string;
  verb: keyof typeof VERB_TONES;
  /** The entry's own page, where it has one. */
  href?: string;
  /** What applying it means, beyond its lines. */
  note?: string;
  /** What it is compared with: the entry as it is applied, or the version that it replaces. */
  before?: PolicyEntry;
}

export const changeHref = ({ id }: PendingChange): string => `/apply/${toSegment(id)}`;

function lifecyclePageOf(entry: PolicyEntry): string | undefined {
  if ("states" in entry) return lifecycleHref(entry.id);
  return "on" in entry ? accessRuleHref(entry) : "accesses" in entry ? maskHref(entry.person) : undefined;
}

function versionChange(
  reading: Reading,
  collection: VersionedCollection,
  entry?: Versioned,
  stored?: Versioned,
): Pick<ChangeInWords, "verb" | "note" | "before"> {
  if (!entry)
    return { verb: "Removed", before: stored, note: stored?.status === "draft" ? "A draft: changes no access" : undefined };
  if (stored?.status === "active") return { verb: entry.expired && !stored.expired ? "Expired" : "Changed", before: stored };

  const { world, state, day } = reading;
  const applied = versionsOf(world, collection, entry);
  const lower = applied.filter(({ version }) => version < entry.version);
  const before = versionInQuestion(lower, entry.from && entry.from > day ? entry.from : day);
  if (entry.status === "draft")
    return {
      verb: "Draft",
      before: stored ?? before,
      note: `Changes no access${!stored && before ? `. Compared with version ${before.version}` : ""}`,
    };

  const { standing } = activationOf(entry, versionsOf(editedWorld(state), collection, entry), day);
  const { supersedes } = activationOf(entry, applied, day);
  const notes = [
    before && `Replaces version ${before.version}${standing === "scheduled" ? ` on ${entry.from}` : ""}.`,
    supersedes.length > 0 && supersededInWords(supersedes),
    standing === "superseded" && "A higher version supersedes it.",
  ];
  const verb = entry.expired ? "Expired" : stored ? "Activated" : lower.length ? "New version" : "New";
  return { verb, before, note: notes.filter(Boolean).join(" ") || undefined };
}

/** A pending change without its lines, which is cheap enough for thousands. */
export function describeChange(reading: Reading, change: PendingChange): ChangeInWords {
  const { world } = reading;
  const collection = change.collection as PolicyCollection;
  const [entry, stored] = [change.entry as PolicyEntry | undefined, world[collection].get(change.key)];
  const subject = (entry ?? stored)!;
  const kind = capitalize(COLLECTIONS[collection].noun);
  if (!("version" in subject)) {
    const name =
      "id" in subject
        ? (subject.label ?? subject.id)
        : "on" in subject
          ? capitalize(ruleName(subject))
          : holderName(world, subject);
    const verb = !entry ? "Removed" : stored ? "Changed" : "New";
    return { kind, name, verb, before: stored, href: entry && lifecyclePageOf(entry), ...describePending(reading, change) };
  }
  return {
    kind,
    name: `${"id" in subject ? subject.id : holderName(world, subject)}, version ${subject.version}`,
    href: versionHref(subject, subject.version),
    ...versionChange(reading, collection as VersionedCollection, entry as Versioned | undefined, stored as Versioned | undefined),
  };
}

export function differencesOf({ world, state }: Reading, change: PendingChange, { before }: ChangeInWords): DiffLine[] {
  const [collection, entry] = [change.collection as PolicyCollection, change.entry as PolicyEntry | undefined];
  // Both sides take their names from one world, so that a renamed scope does not look like a changed row.
  const names = entry ? editedWorld(state) : world;
  return diffLines(
    before ? describeEntry(names, collection, before, entry) : [],
    entry ? describeEntry(names, collection, entry, before) : [],
  );
}

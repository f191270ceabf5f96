import { planAssignment, withLines } from "@/lib/authorizations/plan-assignment";
import { cutShortNotes } from "@/lib/authorizations/plan-notes";
import type { Authorization, AuthorizationLine, Day, Holder } from "@/lib/engine/model";
import { authorizationVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { isSame } from "@/lib/model/same";
import { firstDayOf, overlapOf } from "@/lib/model/periods";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { activationOf } from "@/lib/versions/activation";
import { supersededInWords, type ScheduledVersion } from "@/lib/versions/standing-words";
import type { CopyInput } from "./copy-input";
import { isChosen } from "./source-lines";

/** The versions that a copy writes for one target, the earliest first. None if it has the result already. */
export interface Versions {
  entries: Authorization[];
  notes: string[];
}

const UNCHANGED: Versions = { entries: [], notes: [] };

/** What a version still gives from a day on, as lines that end when it does. */
export const linesFrom = (version: Authorization | undefined, day: Day): AuthorizationLine[] =>
  (version?.permissions ?? []).flatMap((line) => {
    const period = overlapOf(line, { to: version!.to });
    return period && (!period.to || day <= period.to) ? [{ id: line.id, ...period }] : [];
  });

const nextVersion = ({ world, state }: Snapshot, holder: Holder): number =>
  Math.max(...[world, editedWorld(state)].map((each) => authorizationVersions(each, holder)[0]?.version ?? 0)) + 1;

const supersededBy = ({ state, day }: Snapshot, entry: Authorization): ScheduledVersion[] =>
  activationOf(entry, authorizationVersions(editedWorld(state), entry), day).supersedes;

function supersedingNotes(snapshot: Snapshot, entry: Authorization): string[] {
  const supersedes = supersededBy(snapshot, entry);
  if (supersedes.length === 0) return [];
  return [`${entry.status === "draft" ? "Once it is activated: " : ""}${supersededInWords(supersedes)}`];
}

function adding(snapshot: Snapshot, input: CopyInput, holder: Holder, lines: readonly AuthorizationLine[]): Versions {
  const targets = planAssignment(snapshot.world, editedWorld(snapshot.state), holder, snapshot.day);
  const entries = targets.map(({ entry }) => withLines(entry, lines));
  if (entries.every(({ permissions }, index) => permissions === targets[index]!.entry.permissions)) return UNCHANGED;
  if (input.status === "draft") {
    const draft: Authorization = { ...entries[0]!, version: nextVersion(snapshot, holder), status: "draft" };
    return { entries: [draft], notes: [...supersedingNotes(snapshot, draft), ...cutShortNotes(snapshot, [entries[0]!], input)] };
  }
  const carried = targets
    .slice(1)
    .map(({ entry, source }) => `Version ${source!.version}, which starts on ${entry.from}, is kept and gets the copy too.`);
  return { entries, notes: [...carried, ...cutShortNotes(snapshot, entries, input)] };
}

/** Only the chosen processes and kinds are replaced. Until the period starts, the version before stays in effect. */
function replacing(snapshot: Snapshot, input: CopyInput, holder: Holder, lines: readonly AuthorizationLine[]): Versions {
  const start = firstDayOf(input, snapshot.day);
  const held = linesFrom(versionInEffect(authorizationVersions(editedWorld(snapshot.state), holder), start), start);
  const kept = held.filter(({ id }) => !isChosen(snapshot, input, id));
  const version = { version: nextVersion(snapshot, holder), status: input.status, expired: false, from: input.from };
  const entry = withLines({ ...holder, ...version, permissions: kept }, lines);
  const gist = (all: readonly AuthorizationLine[]): string[] =>
    all.map((line) => JSON.stringify([line.id, firstDayOf(line, start), line.to])).sort();
  const isLast = supersededBy(snapshot, entry).every(({ from }) => from <= start);
  if (isLast && isSame(gist(held), gist(entry.permissions))) return UNCHANGED;
  return { entries: [entry], notes: supersedingNotes(snapshot, entry) };
}

export const planVersions = (
  snapshot: Snapshot,
  input: CopyInput,
  holder: Holder,
  lines: readonly AuthorizationLine[],
): Versions => (input.mode === "add" ? adding : replacing)(snapshot, input, holder, lines);

import { nonEmployeeWarning } from "@/lib/authorizations/holder";
import { carriedAlongNotes, pendingAuthorsOf } from "@/lib/authorizations/plan-notes";
import { holderName, listInWords } from "@/lib/engine/labels";
import type { Authorization, AuthorizationLine, Day, Holder } from "@/lib/engine/model";
import { authorizationVersions, holderKey, versionInEffect } from "@/lib/engine/permissions/versions";
import { firstDayOf } from "@/lib/model/periods";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import type { CopyInput } from "./copy-input";
import { linesFrom, planVersions } from "./plan-versions";
import { permissionToday } from "./source-lines";

/** What a copy does to one target's own authorization. The lists hold ids of permissions. */
export interface TargetResult {
  holder: Holder;
  name: string;
  outcome: "changed" | "unchanged" | "skipped";
  /** New to them, or theirs for more days. */
  gains: string[];
  /** Gone, or theirs for fewer days. */
  loses: string[];
  keeps: string[];
  notes: string[];
}

export interface TargetPlan extends TargetResult {
  entries: Authorization[];
}

function whySkipped({ world, day }: Snapshot, { source }: CopyInput, holder: Holder): string | undefined {
  if (holderKey(holder) === source) return "This is the source.";
  const person = holder.person === undefined ? undefined : world.people.get(holder.person);
  if (!person) return undefined;
  if (!person.employee) return "Not an employee, so permissions would give them nothing.";
  if (person.disabled) return "This person is disabled.";
  return person.to && person.to < day ? `Their employment ended on ${person.to}.` : undefined;
}

const idsOf = (lines: readonly AuthorizationLine[]): string[] => [...new Set(lines.map(({ id }) => id))];

/** The permissions that `lines` give on some day, from `start` on, on which no single one of `others` does. */
function beyond(lines: readonly AuthorizationLine[], others: readonly AuthorizationLine[], start: Day): string[] {
  const holds = (other: AuthorizationLine, line: AuthorizationLine): boolean =>
    other.id === line.id && (other.from ?? "") <= firstDayOf(line, start) && (!other.to || (!!line.to && line.to <= other.to));
  return idsOf(lines.filter((line) => !others.some((other) => holds(other, line))));
}

function refusalNotes(snapshot: Snapshot, ids: readonly string[], verb: string, effect: string): string[] {
  const refusing = ids.filter((id) =>
    permissionToday(snapshot, id).rules.some(({ level, active }) => active && level === "none"),
  );
  return refusing.length ? [`${verb} the No Permission rules of ${listInWords(refusing, "and")} can ${effect} records.`] : [];
}

export function planTarget(
  snapshot: Snapshot,
  input: CopyInput,
  holder: Holder,
  lines: readonly AuthorizationLine[],
): TargetPlan {
  const { world, state, day } = snapshot;
  const untouched = { holder, name: holderName(world, holder), gains: [], loses: [], keeps: [], entries: [] };
  const skipped = whySkipped(snapshot, input, holder);
  if (skipped) return { ...untouched, outcome: "skipped", notes: [skipped] };

  const { entries, notes } = planVersions(snapshot, input, holder, lines);
  const start = input.mode === "add" ? day : firstDayOf(input, day);
  // Applying at once also makes count what others had pending, so then the comparison is with what counts today.
  const versions = authorizationVersions(input.apply && entries.length ? world : editedWorld(state), holder);
  const before = linesFrom(versionInEffect(versions, start), start);
  if (entries.length === 0) {
    const authors = pendingAuthorsOf(state, holder);
    const waiting = authors ? [`That is with the pending changes by ${authors}, which stay pending.`] : [];
    return { ...untouched, outcome: "unchanged", keeps: idsOf(before), notes: waiting };
  }

  const after = linesFrom(entries[0], start);
  const [gains, loses] = [beyond(after, before, start), beyond(before, after, start)];
  return {
    ...{ ...untouched, outcome: "changed", entries, gains, loses },
    keeps: idsOf(before).filter((id) => !loses.includes(id)),
    notes: [
      ...notes,
      ...carriedAlongNotes(snapshot, holder, input.apply),
      ...refusalNotes(snapshot, loses, "Losing", "open"),
      ...refusalNotes(snapshot, gains, "Gaining", "close"),
      ...[nonEmployeeWarning(world, holder)].flatMap((warning) => (warning ? `${warning.title}.` : [])),
    ],
  };
}

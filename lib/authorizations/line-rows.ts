import { countInWords, KIND_LABELS, periodInWords, processLabel, STANDING_LABELS } from "@/lib/engine/labels";
import type { AuthorizationLine, Holder } from "@/lib/engine/model";
import { holdingsOf } from "@/lib/engine/permissions/holdings";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import { holderKey } from "@/lib/engine/permissions/versions";
import { covers, isActive } from "@/lib/engine/world";
import { permissionHref } from "@/lib/links";
import type { Cell, Column, RichCell, Row } from "@/lib/listing/listing";
import type { Snapshot } from "@/lib/store/snapshot";
import { describeVersions, entryOfVersion, leadingVersion, shownWorld, type VersionInfo } from "@/lib/versions/describe-versions";
import { NOT_APPLIED } from "@/lib/versions/standing-words";

const MOST_RULES = 5;

export const lineColumns = (countsLabel: string): Column[] => [
  { id: "permission", label: "Permission" },
  { id: "rules", label: "Rules", look: "lines" },
  { id: "period", label: "Own period", look: "code" },
  { id: "counts", label: countsLabel },
];

const no = (text: string, note: string): RichCell => ({ text, note, tone: text === NOT_APPLIED ? "warning" : "neutral" });

/** Why a version gives nothing, in the words of its standing. */
function whyNot(what: string, { badge, version, standing, from, to }: VersionInfo): RichCell {
  const which = `Version ${version} of the ${what}`;
  if (badge.text === STANDING_LABELS.scheduled) return no("Not started", `${which} starts on ${from}`);
  if (badge.text === NOT_APPLIED) return no(NOT_APPLIED, `${which} waits for Apply`);
  return no(badge.text, standing === "ended" ? `${which} ended on ${to}` : which);
}

/** Why nothing counts for this person, whatever they hold. */
function personalBar({ world, day }: Snapshot, { person: id }: Holder): RichCell | undefined {
  const person = id === undefined ? undefined : world.people.get(id);
  if (!person || (person.employee && isActive(person, day))) return undefined;
  return no("No", !person.employee ? "Not an employee" : person.disabled ? "The person is disabled" : "Outside their employment");
}

const periodCell = ({ from, to }: AuthorizationLine): Cell =>
  from && to ? { text: `From ${from}`, note: `until ${to}` } : from || to ? periodInWords({ from, to }) : undefined;

interface Source {
  /** Whose page it is. */
  viewed: Holder;
  /** Whose authorization it is: their own, or one of their groups'. */
  holder: Holder;
  info: VersionInfo;
  at?: string;
}

/** The lines of one version. Whether each counts is the engine's answer; the rest only says why not. */
export function lineRows(snapshot: Snapshot, { viewed, holder, info, at }: Source): Row[] {
  const { world, day } = snapshot;
  const held = new Set(
    holdingsOf(world, holder, day)
      .filter(({ authorization }) => holderKey(authorization) === holderKey(holder) && authorization.version === info.version)
      .map(({ line }) => line.id),
  );

  const kept = new Set(holdingsOf(shownWorld(snapshot), viewed, day).map(({ line }) => line.id));

  function counts(line: AuthorizationLine, permission: VersionInfo): RichCell {
    if (held.has(line.id) && covers(line, day)) {
      const note = kept.has(line.id) ? undefined : "Until the pending changes are applied";
      return personalBar(snapshot, viewed) ?? { text: "Yes", tone: "good", note };
    }
    if (line.to && line.to < day) return no("Ended", "Its own period");
    if (info.appliedStanding !== "in-effect") return whyNot("authorization", info);
    return covers(line, day) ? whyNot("permission", permission) : no("Not started", "Its own period");
  }

  return entryOfVersion(snapshot, "authorizations", holder, info.version)!.permissions.map((line, index) => {
    const leading = leadingVersion(describeVersions(snapshot, "permissions", { id: line.id }))!;
    const permission = entryOfVersion(snapshot, "permissions", { id: line.id }, leading.version)!;
    const href = permissionHref(line.id, undefined, at);
    const sentences = permission.rules
      .filter(({ active }) => active)
      .map((rule) => ruleInWords(shownWorld(snapshot), permission, rule));
    const rules: Cell = [
      ...(sentences.length ? sentences.slice(0, MOST_RULES) : ["No active rules"]),
      ...(sentences.length > MOST_RULES ? [{ text: countInWords(sentences.length - MOST_RULES, "more rule"), href }] : []),
      {
        text: "",
        note: [
          KIND_LABELS[permission.kind],
          processLabel(world, permission.process),
          companiesInWords(permission.companies),
        ].join(" · "),
      },
    ];
    return {
      id: String(index),
      href,
      cells: {
        permission: { text: line.id, note: permission.description },
        rules,
        period: periodCell(line),
        counts: counts(line, leading),
      },
    };
  });
}

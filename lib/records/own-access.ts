import { levelCell } from "@/lib/audit/cells";
import { explain, explainLevel } from "@/lib/engine/decide";
import {
  fieldLabel,
  holderName,
  humanize,
  LEVEL_LABELS,
  SCREEN_LEVEL_LABELS,
  typeLabel,
  uncapitalize,
} from "@/lib/engine/labels";
import type { Entity, Level, RecordType, Situation, World } from "@/lib/engine/model";
import { reaches } from "@/lib/engine/permissions/level";
import { locksOn, STANDARD_ACTIONS } from "@/lib/engine/permissions/plan-permissions";
import { ruleInWords } from "@/lib/engine/permissions/sentences";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { entryOf } from "@/lib/engine/text";
import type { Reason } from "@/lib/engine/trace";
import type { RichCell } from "@/lib/listing/listing";
import { distinctBy } from "@/lib/rights/findings";
import { toReader } from "@/lib/rights/to-reader";
import { followedType } from "./followers";

export interface Verdict {
  label: string;
  allowed: boolean;
  missing: string[];
}

export interface OwnAccess {
  level: RichCell;
  /** The kind of record whose level this one takes. */
  follows?: string;
  /** `source` is what to quote to an administrator. */
  reasons: { text: string; source?: string }[];
  actions: Verdict[];
  tasks: Verdict[];
}

function verdictOn(situation: Situation, person: string, type: RecordType, id: string, held: Level, action: string): Verdict {
  const { allowed, reasons } = explain(situation, { person, action, type: type.id, id });
  const { level, references } = locksOn(type, action)!;
  // Only what is lacking is told. The rules that decided about another record are not about this page.
  const lacking = reasons.flatMap(({ origin, effect }) => {
    if (effect === "allows") return [];
    if (origin.kind === "screen")
      return `Needs the screen level ${SCREEN_LEVEL_LABELS[origin.needed]}; yours is ${SCREEN_LEVEL_LABELS[origin.held]}.`;
    if (origin.kind !== "reference") return [];
    return `Needs ${LEVEL_LABELS[references![origin.field]!]} on the ${uncapitalize(fieldLabel(type, origin.field))}.`;
  });
  const tooLow = reaches(held, level) ? [] : [`Needs ${LEVEL_LABELS[level]}; you have ${LEVEL_LABELS[held]}.`];
  return { label: entryOf(type.tasks, action)?.label ?? humanize(action), allowed, missing: [...tooLow, ...lacking] };
}

function ownReason(world: World, reason: Reason): OwnAccess["reasons"][number] {
  if (reason.origin.kind !== "rule") return { text: reasonInWords(world, reason) };
  const { permission, authorization, rule } = reason.origin;
  const way = authorization.group === undefined ? "given to you" : `given to the group ${holderName(world, authorization)}`;
  return {
    text: toReader(ruleInWords(world, permission, permission.rules[rule]!)),
    source: `Permission ${permission.id}, ${way}`,
  };
}

/** A person's own standing on a record under data permissions: their level, why, and what it lets them do. */
export function ownAccess(situation: Situation, person: string, type: RecordType, entity: Entity): OwnAccess {
  const { level, reasons } = explainLevel(situation, person, entity);
  const verdict = (action: string): Verdict => verdictOn(situation, person, type, entity.id, level, action);
  const followed = followedType(situation.world, type);
  return {
    level: levelCell(level),
    follows: followed && uncapitalize(typeLabel(followed)),
    reasons: distinctBy(
      reasons.map((reason) => ownReason(situation.world, reason)),
      ({ text, source }) => `${text} ${source}`,
    ),
    actions: STANDARD_ACTIONS.filter((action) => action !== "create").map(verdict),
    tasks: Object.keys(type.tasks ?? {}).map(verdict),
  };
}

import { planAssignment, withLines } from "@/lib/authorizations/plan-assignment";
import { carriedAlongNotes, cutShortNotes, unappliedPermissions } from "@/lib/authorizations/plan-notes";
import { listInWords } from "@/lib/engine/labels";
import type { Authorization, Permission } from "@/lib/engine/model";
import { joined, type Stretch } from "@/lib/model/periods";
import { refuseProblems } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { carryRules } from "./carry-rules";
import { freeCoverId } from "./cover-ids";
import { coverNotes } from "./cover-notes";
import { readCover, type CoverInput } from "./read-cover";

export interface CoverRule {
  permission: Permission;
  /** The permission that it is made from. */
  source: string;
  /** The days on which the absent person has that. */
  periods: Stretch[];
  /** The places of the rules that could take something from the stand-in. */
  taking: number[];
}

export interface CoverPlan {
  standIn: string;
  absent: string;
  period: Stretch;
  rules: CoverRule[];
  authorizations: Authorization[];
  notes: string[];
  /** About the stand-in's own authorization. */
  warnings: string[];
  apply: boolean;
}

/** All that a cover would write. The preview shows it and the command writes it, so they cannot differ. */
export async function planCover(snapshot: Snapshot, input: CoverInput): Promise<CoverPlan> {
  const { world, state, day } = snapshot;
  const cover = readCover(snapshot, input);
  const { standIn, absent, period } = cover;
  const notes = coverNotes(snapshot, cover);
  const carried = await decide(snapshot, (situation) => carryRules(situation, cover));
  if (carried.length === 0) {
    const where = cover.processes.length ? " in these processes" : "";
    refuseProblems([{ path: ["absent"], message: [`No rule gives ${absent.name} anything${where} then.`, ...notes].join(" ") }]);
  }

  const id = freeCoverId(state);
  const rules = carried.map(({ source, documents, rules, taking, stretches }, index): CoverRule => {
    const permission: Permission = {
      ...{ id: `${id}-${index + 1}`, kind: "assigned-rule", version: 1, status: "active", expired: false, ...period },
      description: `${standIn.name} stands in for ${absent.name} (${source.id})`,
      ...{ process: source.process, documents, companies: source.companies, rules },
    };
    return { permission, source: source.id, periods: joined(stretches), taking: [...taking].map((rule) => rules.indexOf(rule)) };
  });

  const holder = { person: standIn.id };
  const continued = planAssignment(world, editedWorld(state), holder, day).map(({ entry }) => entry);
  const unapplied = input.apply ? listInWords(unappliedPermissions(snapshot, continued), "and") : "";
  if (unapplied) {
    const message = `The pending changes for ${standIn.name} name ${unapplied}. Apply that first, or apply the cover later.`;
    refuseProblems([{ path: ["apply"], message }]);
  }
  const lines = rules.flatMap(({ permission, periods }) => periods.map((each) => ({ id: permission.id, ...each })));
  const authorizations = continued.map((entry) => withLines(entry, lines));
  const warnings = [...carriedAlongNotes(snapshot, holder, input.apply), ...cutShortNotes(snapshot, authorizations, period)];
  return { standIn: standIn.name, absent: absent.name, period, rules, authorizations, notes, warnings, apply: input.apply };
}

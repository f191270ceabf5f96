import { because, not, type Condition } from "@/lib/engine/condition";
import { check, explain, type Question } from "@/lib/engine/decide";
import type { Situation, World } from "@/lib/engine/model";
import type { Origin } from "@/lib/engine/origin";
import { plan } from "@/lib/engine/plan";
import type { Reason } from "@/lib/engine/trace";
import { lifecycleMisses } from "./lifecycle-misses";
import { MISS_KINDS, type Miss, type Refused } from "./miss";
import { permissionMisses } from "./permission-misses";
import { privilegeMisses } from "./privilege-misses";
import { sourceInWords } from "./source-words";

/** `unknown`: the question names a person, type, action or record that there is not. */
export type VerdictKind = "allowed" | "forbidden" | "nothing-allows" | "unknown";

export interface Verdict {
  kind: VerdictKind;
  /** All that the engine weighed. */
  reasons: Reason[];
  /** What allowed it, or what forbade it. */
  deciding: Reason[];
  /** For a refusal: what came closest, the closest first. */
  misses: Miss[];
}

const MOST_MISSES = 5;

/** What lies within these is not about the person's own access: it displaces a default, or is a grantor's. */
const isAside = ({ kind }: Origin): boolean => kind === "default" || kind === "grant";

const isOwn = ({ within }: Reason): boolean => !within || (!isAside(within.origin) && isOwn(within));

/** These only say what an action needs. What gives it lies within them, or beside them. */
const NEEDS: readonly Origin["kind"][] = ["access", "access-rule", "reference", "field", "owner"];

/** One for each source: an entry that gives several of the needed accesses counts once. */
function groundsAmong(reasons: readonly Reason[], effect: Reason["effect"]): Reason[] {
  const grounds = reasons.filter((reason) => reason.effect === effect && isOwn(reason) && !NEEDS.includes(reason.origin.kind));
  const keyOf = ({ origin, entity }: Reason, index: number): unknown =>
    origin.kind === "entry"
      ? JSON.stringify([entity.id, origin.state.id, origin.entry])
      : origin.kind === "grant"
        ? JSON.stringify([entity.id, origin.grantor])
        : index;
  return [...new Map(grounds.map((reason, index) => [keyOf(reason, index), reason])).values()];
}

/** The same condition, were nothing forbidden. */
function lifted(condition: Condition, negated = false): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition.op) {
    case "all":
    case "any":
      return { ...condition, of: condition.of.map((part) => lifted(part, negated)) };
    case "not":
      return not(lifted(condition.of, !negated));
    case "related":
      return { ...condition, of: lifted(condition.of, negated) };
    case "because":
      return !negated && (isAside(condition.origin) ? condition : because(condition.origin, lifted(condition.of)));
    default:
      return condition;
  }
}

const MISSES = { permissions: permissionMisses, privileges: privilegeMisses, lifecycle: lifecycleMisses };

function pendingMisses({ asker, question, edited }: Refused): Miss[] {
  const situation = { ...asker, world: edited };
  if (edited === asker.world || !check(situation, question)) return [];
  return groundsAmong(explain(situation, question).reasons, "allows")
    .slice(-1)
    .map((reason) => ({
      kind: "pending",
      text: `Pending changes would allow it, once applied: ${sourceInWords(edited, reason)}`,
      reason,
      world: edited,
    }));
}

function otherRecordMisses({ asker: { world }, unmet }: Refused): Miss[] {
  const asking = unmet.filter(({ origin }) => origin.kind === "reference" || origin.kind === "field");
  return asking.map((reason) => ({ kind: "other-record", text: sourceInWords(world, reason), reason }));
}

function missesOf(situation: Situation, edited: World, question: Question): Miss[] {
  const { world } = situation;
  const [person, type] = [world.people.get(question.person)!, world.types.get(question.type)!];
  const { allowed, reasons } = explain(situation, question, (given, ask) => lifted(plan(given, ask)));
  const unmet = reasons.filter((reason) => reason.effect === "unmet" && isOwn(reason));
  const refused = { asker: { ...situation, person, request: question.request }, type, question, edited, unmet };
  const misses = allowed
    ? groundsAmong(reasons, "allows").map((reason): Miss => ({
        kind: "overruled",
        text: `This would have allowed it: ${sourceInWords(world, reason)}`,
        reason,
      }))
    : [...otherRecordMisses(refused), ...MISSES[type.governedBy](refused)];
  const distinct = [...new Map([...misses, ...pendingMisses(refused)].map((miss) => [miss.text, miss])).values()];
  return distinct.sort((a, b) => MISS_KINDS.indexOf(a.kind) - MISS_KINDS.indexOf(b.kind)).slice(0, MOST_MISSES);
}

/** The engine's answer; and for a refusal, whether something forbade it or nothing allowed it, and what came closest. */
export function verdictOn(situation: Situation, edited: World, question: Question): Verdict {
  const { allowed, reasons } = explain(situation, question);
  const deciding = groundsAmong(reasons, allowed ? "allows" : "forbids");
  if (allowed) return { kind: "allowed", reasons, deciding, misses: [] };
  if (deciding.some(({ origin }) => origin.kind === "unknown")) return { kind: "unknown", reasons, deciding, misses: [] };
  const isKnown = situation.world.types.has(question.type);
  return {
    kind: deciding.length ? "forbidden" : "nothing-allows",
    reasons,
    deciding,
    misses: isKnown ? missesOf(situation, edited, question) : [],
  };
}

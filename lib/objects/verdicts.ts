import { explain, type Question } from "@/lib/engine/decide";
import { capitalize, personName } from "@/lib/engine/labels";
import { accessLabel } from "@/lib/engine/lifecycles/accesses";
import type { Obstacle } from "@/lib/engine/lifecycles/origin";
import { ruleName } from "@/lib/engine/lifecycles/words";
import type { Situation, World } from "@/lib/engine/model";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import type { Reading } from "@/lib/guard/authorize";
import { Refusal } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";

export interface Verdict {
  allowed: boolean;
  /** Whether the person lacks an access. If not, something about the object stands in the way. */
  lacksAccess: boolean;
  /** Why not; or, if it is allowed by a grant, whose. */
  why: string[];
}

/** The field that each obstacle would give away. */
const TOLD_BY: Partial<Record<Obstacle, string>> = {
  "last-state": "state",
  "first-state": "state",
  disabled: "disabled",
  locked: "lockedBy",
  "not-locked": "lockedBy",
  "enforced-locking": "lifecycle",
};

/** All that there is to say of most refusals. */
export const plainLack = (access: string, place = "in this state"): string => `${capitalize(place)} you lack ${access}.`;

/** Why an access is lacking, from the reasons that follow it. Those after a grant are about its grantor, and are not told. */
function lackInWords(world: World, access: string, place: string, following: readonly Reason[], knowsState: boolean): string {
  const end = following.findIndex(({ origin }) => origin.kind === "access" || origin.kind === "grant");
  const [own, next] = [end < 0 ? following : following.slice(0, end), following[end]?.origin];
  if (own.some(({ origin, effect }) => origin.kind === "entry" && effect === "forbids"))
    return `${capitalize(place)} ${access} is revoked from you.`;
  if (next?.kind === "grant") return `The grant of ${access} from ${personName(world, next.grantor)} has lapsed.`;
  if (own.some(({ origin }) => origin.kind === "mask")) return `Your mask leaves out ${access}.`;
  const isForOwners = own.length > 0 && own.every(({ origin }) => origin.kind === "owner");
  return isForOwners && knowsState
    ? `${capitalize(place)} owners have ${access}, and you are not one.`
    : plainLack(access, place);
}

function lacksAmong(world: World, question: Question, reasons: readonly Reason[], knowsState: boolean): string[] {
  return reasons.flatMap((reason, index) => {
    const { origin, effect, entity } = reason;
    if (effect !== "unmet") return [];
    if (origin.kind === "access-rule")
      return `The rule on the ${ruleName(origin.rule)} does not give you ${accessLabel(origin.access)}.`;
    if (origin.kind === "signer") return "You are not on the list of this signature.";
    if (origin.kind !== "access") return [];
    const place = entity.type === question.type ? "in this state" : `on ${entity.fields.name?.[0]}`;
    return lackInWords(world, accessLabel(origin.access), place, reasons.slice(index + 1), knowsState);
  });
}

/** The engine's answer, with as much of the reason as the person may know. They must be able to show all that is asked about. */
export function verdictOn(situation: Situation, question: Question, readable: ReadonlySet<string>): Verdict {
  const { world } = situation;
  const { allowed, reasons } = explain(situation, question);
  if (allowed) {
    const grantors = reasons.flatMap(({ origin }) =>
      origin.kind === "grant" && (origin.access !== "show" || question.action === "show")
        ? personName(world, origin.grantor)
        : [],
    );
    return { allowed, lacksAccess: false, why: [...new Set(grantors)].map((name) => `Granted by ${name}.`) };
  }
  const lacks = [...new Set(lacksAmong(world, question, reasons, readable.has("state")))];
  const obstacles = reasons.flatMap((reason) => {
    const { origin } = reason;
    if (origin.kind !== "obstacle" && origin.kind !== "signature") return [];
    const fields = origin.kind === "signature" ? ["signed", "rejected", "state"] : [TOLD_BY[origin.obstacle] ?? []].flat();
    return fields.every((field) => readable.has(field)) ? `${reasonInWords(world, reason)}.` : [];
  });
  const why = lacks.length ? lacks : obstacles.length ? obstacles : ["It cannot be done at present."];
  return { allowed, lacksAccess: lacks.length > 0, why };
}

export function refuseVerdict({ allowed, lacksAccess, why }: Verdict): void {
  if (!allowed) throw new Refusal(lacksAccess ? "forbidden" : "conflict", why.join(" "));
}

export const askVerdict = (
  reading: Reading,
  question: Omit<Question, "person">,
  readable: ReadonlySet<string>,
): Promise<Verdict> => decide(reading, (situation) => verdictOn(situation, { ...question, person: reading.actor.id }, readable));

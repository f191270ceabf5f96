import { kept } from "@/lib/engine/cached";
import { checkerFor } from "@/lib/engine/checker";
import type { Condition } from "@/lib/engine/condition";
import { check, explain, type Question } from "@/lib/engine/decide";
import { isDirectoryType } from "@/lib/engine/entity";
import type { Situation } from "@/lib/engine/model";
import { plan, type Ask } from "@/lib/engine/plan";
import type { Miss } from "@/lib/explain/miss";
import { verdictOn, type VerdictKind } from "@/lib/explain/verdict";
import { decideEach } from "@/lib/store/decide";
import { loadWanted } from "@/lib/store/recent-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { momentOf, stateReasons, type Found, type StatedReason } from "./question";

/** Without this, every question would be planned, stop at its missing record, and start again. */
function loadNamed(snapshot: Snapshot, questions: readonly Question[]): Promise<void> {
  const named = questions.filter(({ type }) => snapshot.world.types.get(type)?.stored && !isDirectoryType(type));
  return loadWanted(
    snapshot,
    named.map(({ type, id }) => ({ type, ids: [id] })),
  );
}

/** Checks many questions on one snapshot. A person's questions share plans for as long as they follow each other. */
export async function checkEach(snapshot: Snapshot, questions: readonly Question[]): Promise<boolean[]> {
  let [person, plans] = ["", new Map<string, Condition>()];
  function sharedPlan(situation: Situation, ask: Ask): Condition {
    if (ask.person !== person) [person, plans] = [ask.person, new Map()];
    return kept(plans, JSON.stringify([ask.action, ask.type, ask.request]), () => plan(situation, ask));
  }
  await loadNamed(snapshot, questions);
  return decideEach(snapshot, questions, (situation, question) => check(situation, question, sharedPlan));
}

/** The same answers, for callers who come back: each person's plan is compiled and kept. */
export async function checkRoutinely(snapshot: Snapshot, questions: readonly Question[]): Promise<boolean[]> {
  await loadNamed(snapshot, questions);
  let checker: ReturnType<typeof checkerFor> | undefined;
  return decideEach(snapshot, questions, (situation, question) => (checker ??= checkerFor(situation))(question));
}

const reasonsForEach = (snapshot: Snapshot, questions: readonly Question[]): Promise<StatedReason[][]> =>
  decideEach(snapshot, questions, (situation, question) => stateReasons(snapshot.world, explain(situation, question).reasons));

export interface Explained {
  reasons: StatedReason[];
  verdict: VerdictKind;
  /** For a refusal: what nearly allowed it, the closest first. */
  closest: Pick<Miss, "kind" | "text">[];
}

export const explainEach = (snapshot: Snapshot, questions: readonly Question[]): Promise<Explained[]> =>
  decideEach(snapshot, questions, (situation, question) => {
    const { kind, reasons, misses } = verdictOn(situation, editedWorld(snapshot.state), question);
    return {
      reasons: stateReasons(snapshot.world, reasons),
      verdict: kind,
      closest: misses.map(({ kind, text }) => ({ kind, text })),
    };
  });

/** The candidates for which the question is allowed. */
export async function allowedAmong(
  snapshot: Snapshot,
  candidates: readonly string[],
  ask: (id: string) => Question,
): Promise<string[]> {
  const allowed = await checkEach(snapshot, candidates.map(ask));
  return candidates.filter((_id, index) => allowed[index]);
}

/** Cuts the results of a search to one page, with their reasons if wanted. */
export async function pageOf(
  snapshot: Snapshot,
  allowed: readonly string[],
  { limit = Infinity, explain: withReasons }: { limit?: number; explain?: boolean },
  ask: (id: string) => Question,
): Promise<Found> {
  const ids = allowed.slice(0, limit);
  const reasons = withReasons ? await reasonsForEach(snapshot, ids.map(ask)) : undefined;
  return {
    ids,
    more: allowed.length > ids.length,
    reasons: reasons && new Map(ids.map((id, index) => [id, reasons[index]!])),
    moment: momentOf(snapshot),
  };
}

import type { Bundle } from "@/lib/bundle/bundle";
import { writeBundle } from "@/lib/bundle/write-bundle";
import type { Actor } from "@/lib/model/actor";
import { keyOf, type Identity } from "@/lib/model/collections";
import { applyPending } from "@/lib/policy/apply-pending";
import type { Change } from "@/lib/store/commit";
import type { Calendar } from "./calendar";

/** One revision of the sample's history, and its entry in the audit log. */
export interface Step {
  at: Date;
  actor: Actor;
  action: string;
  summary: string;
  write(change: Change): Promise<unknown>;
}

/** An area's history. It must give the same steps for the same calendar, or an interrupted installation could not resume. */
export type Timeline = (calendar: Calendar) => Step[];

/** Writes a bundle, with the actor's own rights. Its policy is left pending. */
export const writing = (at: Date, actor: Actor, action: string, summary: string, bundle: Bundle): Step => ({
  at,
  actor,
  action,
  summary,
  write: (change) => writeBundle(change, bundle),
});

export const importing = (at: Date, actor: Actor, summary: string, bundle: Bundle): Step =>
  writing(at, actor, "import", summary, bundle);

/** Applies the policy of a bundle that was written earlier, and nothing else that is pending. */
export const applying = (at: Date, actor: Actor, summary: string, bundle: Bundle): Step => ({
  at,
  actor,
  action: "policy.apply",
  summary,
  write: (change) =>
    applyPending(
      change,
      [...change.state.pending.values()].filter(
        ({ collection, key }) =>
          collection !== "settings" && bundle[collection]?.some((entry) => keyOf(entry as Identity) === key),
      ),
    ),
});

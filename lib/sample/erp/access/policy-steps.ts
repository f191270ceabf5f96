import type { Bundle } from "@/lib/bundle/bundle";
import type { Actor } from "@/lib/model/actor";
import type { Calendar } from "../../calendar";
import { applying, writing, type Step } from "../../step";
import { INGRID, RAVI } from "../actors";

export interface PolicyEvent extends Pick<Bundle, "mode" | "permissions" | "authorizations"> {
  on: number;
  time: string;
  by: Actor;
  summary: string;
  /** Nobody has applied it yet. */
  pending?: true;
}

const REVIEW_IN_MS = 47 * 60_000;

/** One security administrator writes a change, and the other applies it. */
export function policySteps(calendar: Calendar, { on, time, by, summary, pending, ...bundle }: PolicyEvent): Step[] {
  const at = calendar.at(on, time);
  const written = writing(at, by, bundle.permissions ? "permission.save" : "authorization.save", summary, bundle);
  if (pending) return [written];
  const reviewed = new Date(at.getTime() + REVIEW_IN_MS);
  return [written, applying(reviewed, by === INGRID ? RAVI : INGRID, `Applied the change by ${by.name}: ${summary}`, bundle)];
}

import { all, related, type Condition } from "./condition";
import type { Day, Situation } from "./model";
import { planByPolicy } from "./plan";

export interface Duty {
  action: string;
  type: string;
}

/** Two things that one person should not both be able to do. It reports, and forbids nothing. */
export interface DutyRule {
  id: string;
  name: string;
  /** What could go wrong. */
  risk?: string;
  first: Duty;
  second: Duty;
  /** A reference of the second type, or `id` for the same record. Only records count that name one with the first duty. */
  through?: string;
  active: boolean;
}

/** One person's conflict under one rule, accepted until a day. */
export interface DutyException {
  id: string;
  rule: string;
  person: string;
  reason: string;
  approver: string;
  to: Day;
}

/** The records of each duty's type that count. The person is in conflict if there is one of each. */
export function planDuties(situation: Situation, person: string, { first, second, through }: DutyRule): [Condition, Condition] {
  const [one, other] = [first, second].map((duty) => planByPolicy(situation, { person, ...duty })) as [Condition, Condition];
  if (through === undefined) return [one, other];
  return [one, all([other, through === "id" ? one : related("some", through, first.type, one)])];
}

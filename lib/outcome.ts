import type { Problem, RefusalCode } from "./refusal";

export interface Failure {
  ok: false;
  code: RefusalCode | "unavailable" | "fault";
  message: string;
  problems: readonly Problem[];
}

/** What every server action returns. It never throws, so a form can keep its input and show the cause. */
export type Outcome<Result = unknown> = { ok: true; result: Result } | Failure;

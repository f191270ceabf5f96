import { log } from "@/lib/logging/log";
import type { Failure } from "@/lib/outcome";
import { Refusal } from "@/lib/refusal";

/** A refusal is told as it is. A fault goes to the server's log, as its message could hold anything. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { ok: false, code: error.code, message: error.message, problems: error.problems };
  log.error("A request failed", { error });
  return { ok: false, code: "fault", message: "Something went wrong on the server. Its log has the cause.", problems: [] };
}

export const STATUS: Record<Failure["code"], number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  stale: 409,
  "too-large": 413,
  throttled: 429,
  fault: 500,
};

import { log } from "@/lib/logging/log";
import type { Failure } from "@/lib/outcome";
import { Refusal } from "@/lib/refusal";
import { DatabaseUnreachable } from "@/lib/store/connection/unreachable";

const RETRY_SECONDS = 5;
const UNAVAILABLE = "Ambit cannot reach its database. Try again in a moment.";

let outageLoggedAt = -Infinity;

/** Every request meets the same outage, and one line now and then says as much as thousands. */
function logOutage({ message }: Error): void {
  if (performance.now() - outageLoggedAt < RETRY_SECONDS * 1_000) return;
  outageLoggedAt = performance.now();
  log.error(message);
}

/** Whether an error is a surprise, for which Ambit has no words of its own. */
export const isFault = (error: unknown): boolean => !(error instanceof Refusal || error instanceof DatabaseUnreachable);

/** A refusal is told as it is. A fault goes to the server's log, as its message could hold anything. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { ok: false, code: error.code, message: error.message, problems: error.problems };
  if (error instanceof DatabaseUnreachable) {
    logOutage(error);
    return { ok: false, code: "unavailable", message: UNAVAILABLE, problems: [] };
  }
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
  unavailable: 503,
};

export const retryHeaders = (code: Failure["code"]): Record<string, string> =>
  code === "unavailable" ? { "Retry-After": String(RETRY_SECONDS) } : {};

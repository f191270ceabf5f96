import { unstable_rethrow } from "next/navigation";
import type { Outcome } from "@/lib/outcome";
import { consoleCaller } from "./console-caller";
import { failureOf } from "./failure";
import { markGuarded } from "./guarded";
import type { UseCase } from "./use-case";

/** Its input is whatever a browser sent. Give it fixed input with `action.bind(null, input)`. */
export type Action<Result> = (input?: unknown) => Promise<Outcome<Result>>;

/** A server action. The result goes to the browser; with `finish`, only what that makes of it. */
export function guardAction<Result>(useCase: UseCase<Result>): Action<Result>;
export function guardAction<Result, Sent>(useCase: UseCase<Result>, finish: (result: Result) => Promise<Sent>): Action<Sent>;
export function guardAction<Result>(useCase: UseCase<Result>, finish?: (result: Result) => Promise<unknown>): Action<unknown> {
  return markGuarded(async (input?: unknown): Promise<Outcome> => {
    try {
      const result = await useCase(await consoleCaller(), input);
      return { ok: true, result: finish ? await finish(result) : result };
    } catch (error) {
      unstable_rethrow(error);
      const failure = failureOf(error);
      if (failure.code !== "unauthenticated") return failure;
      return { ...failure, message: "You are no longer signed in. Sign in again in another tab, then try again here." };
    }
  });
}

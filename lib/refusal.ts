import { limitInWords, LIMITS } from "./limits";

/** One thing that is wrong with some input. */
export interface Problem {
  /** Where, as keys into the input: `["rules", 2, "to"]`. Forms use it to put the message beside the field. */
  path?: readonly (string | number)[];
  /** Where, in the user's words: `Row 14, column "Buyer"`. */
  place?: string;
  message: string;
}

export type RefusalCode =
  "invalid" | "unauthenticated" | "forbidden" | "not-found" | "conflict" | "stale" | "too-large" | "throttled";

const BRAND = Symbol.for("ambit.refusal");

/** Something that Ambit will not do, with a message that is safe to show to whoever asked. Any other error is a fault. */
export class Refusal extends Error {
  readonly [BRAND] = true;

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }

  /** The console and the command line are bundled apart yet share one store, so `instanceof` goes by a brand. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** Refuses input for the given problems, if there are any. */
export function refuseProblems(problems: readonly Problem[]): void {
  const [first] = problems;
  if (!first) return;
  const count = problems.length < LIMITS.problemsFound ? problems.length : `${limitInWords("problemsFound")} or more`;
  throw new Refusal("invalid", problems.length === 1 ? first.message : `${count} problems were found.`, problems);
}

/** A problem takes more memory than the input that has it, so a reader gives up once there are plenty. */
export function stopAtManyProblems(problems: readonly Problem[]): void {
  if (problems.length >= LIMITS.problemsFound) refuseProblems(problems);
}

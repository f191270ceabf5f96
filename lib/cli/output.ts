import { log } from "@/lib/logging/log";
import { placeOf } from "@/lib/model/parse";
import { Refusal } from "@/lib/refusal";
import { DatabaseUnreachable } from "@/lib/store/connection/unreachable";

export const EXIT = { done: 0, deniedOrFailed: 1, badInput: 2 };

const MOST_PROBLEMS = 200;

/** Users' text cannot move the cursor or start a line of its own. */
const harmless = (line: string): string =>
  line.replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]/g, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);

const linesOf = (lines: readonly string[]): string => lines.map((line) => `${harmless(line)}\n`).join("");

/** Results go to standard output, and all else to standard error. */
export const print = (lines: readonly string[]): void => void process.stdout.write(linesOf(lines));

export const tell = (lines: readonly string[]): void => void process.stderr.write(linesOf(lines));

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

/** Says what went wrong, and returns the exit status for it. */
export function reportError(error: unknown): number {
  if (!(error instanceof Refusal)) {
    if (error instanceof DatabaseUnreachable) log.error(error.message);
    else log.error("Something went wrong.", { error });
    return EXIT.deniedOrFailed;
  }
  const { code, message, problems } = error;
  const listed = problems
    .slice(0, MOST_PROBLEMS)
    .map((problem) => [placeOf(problem), problem.message].filter(Boolean).join(": "));
  const hidden = problems.length - listed.length;
  const heading = problems.length === 1 && problems[0]!.message === message ? [] : message.split("\n");
  tell([...heading, ...listed, ...(hidden ? [`And ${hidden.toLocaleString("en")} more.`] : [])]);
  return code === "invalid" || code === "too-large" ? EXIT.badInput : EXIT.deniedOrFailed;
}

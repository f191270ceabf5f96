import type { Problem } from "@/lib/refusal";

const MOST_PER_FIELD = 3;

function inWords(messages: readonly string[]): string {
  const rest = messages.length - MOST_PER_FIELD;
  return messages.slice(0, MOST_PER_FIELD).join(" ") + (rest > 0 ? ` And ${rest} more.` : "");
}

/** Gives each problem to the field at its path, or else to the nearest field above it. */
export function placeProblems(
  problems: readonly Problem[],
  fields: ReadonlySet<string>,
): { byField: [name: string, message: string][]; unplaced: Problem[] } {
  const messages = new Map<string, Set<string>>();
  const unplaced: Problem[] = [];
  for (const problem of problems) {
    const { path = [], place } = problem;
    const name = path.map((_, index) => path.slice(0, index + 1).join(".")).findLast((name) => fields.has(name));
    // A field above the problem does not show by itself which of its parts is meant.
    const message = place && name !== path.join(".") ? `${place}: ${problem.message}` : problem.message;
    if (name === undefined) unplaced.push(problem);
    else messages.set(name, (messages.get(name) ?? new Set<string>()).add(message));
  }
  return { byField: [...messages].map(([name, texts]) => [name, inWords([...texts])]), unplaced };
}

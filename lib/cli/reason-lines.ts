import type { StatedReason } from "@/lib/questions/question";

const EFFECTS = { allows: "Allowed by", forbids: "Forbidden by", unmet: "Not matched" };

export const reasonLines = (reasons: readonly StatedReason[] = []): string[] =>
  reasons.flatMap(({ effect, text, evidence }) => [
    `  ${EFFECTS[effect]}: ${text}`,
    ...evidence.map(({ path, values }) => `    ${path}: ${values.join(", ") || "(blank)"}`),
  ]);

/** The reasons for one decision. A denial need have none. */
export function decisionLines(allowed: boolean, reasons: readonly StatedReason[]): string[] {
  const nothingAllows = !allowed && !reasons.some(({ effect }) => effect === "forbids");
  return [...(nothingAllows ? ["  Nothing allows it."] : []), ...reasonLines(reasons)];
}

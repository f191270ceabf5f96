import { decisionLines } from "@/lib/cli/reason-lines";
import { listInWords } from "@/lib/engine/labels";
import type { Outcome } from "./run-suites";

const inWords = (answer: string | string[]): string =>
  typeof answer === "string" ? answer : listInWords(answer, "and", 12) || "none";

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Nothing for a test that passed. */
export function describeOutcome({ place, test, failure }: Outcome): string[] {
  if (!failure) return [];
  const { unknowns, got, differences, differenceCount } = failure;
  const question = `${test.kind} ${test.words.join(" ")}${test.at ? ` at ${test.at}` : ""}`;
  const more = differenceCount - differences.length;
  return [
    `FAIL ${place}: ${test.name ?? question}`,
    ...indented([
      ...(test.name ? [question] : []),
      ...unknowns,
      ...(unknowns.length ? ["If that is meant, add allowUnknown: true."] : []),
      ...(differenceCount ? [`Expected: ${inWords(test.expect)}`, `Got:      ${inWords(got)}`] : []),
      ...differences.flatMap(({ id, allowed, reasons }) => [
        ...(id === undefined ? [] : [`${id} is ${allowed ? "not expected" : "missing"}:`]),
        ...decisionLines(allowed, reasons),
      ]),
      ...(more > 0 ? [`And ${more.toLocaleString("en")} more differ.`] : []),
    ]),
    "",
  ];
}

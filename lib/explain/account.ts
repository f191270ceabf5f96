import type { Question } from "@/lib/engine/decide";
import type { Situation } from "@/lib/engine/model";
import type { Reason } from "@/lib/engine/trace";
import type { Column, Row, Tone } from "@/lib/listing/listing";
import { chainOf, type Chain } from "./chain";
import type { Miss } from "./miss";
import type { Verdict } from "./verdict";
import { sourceInWords } from "./source-words";

/** One thing that was weighed. */
export interface Finding extends Chain {
  effect: keyof typeof EFFECTS;
  text: string;
}

export const EFFECTS = {
  allows: { text: "Allows", tone: "good" },
  forbids: { text: "Forbids", tone: "danger" },
  close: { text: "Came close", tone: "warning" },
  unmet: { text: "Did not match", tone: "neutral" },
} satisfies Record<string, { text: string; tone: Tone }>;

/** What decided, what came closest, and the other rules and rows that were tried. Links open as things were `at`. */
export function accountOf(
  situation: Situation,
  { kind, reasons, deciding, misses }: Verdict,
  question: Question,
  at?: string,
): Finding[] {
  const person = situation.world.people.get(question.person);
  if (!person || kind === "unknown") return [];
  function finding(
    effect: Finding["effect"],
    { reason, text, gaps, world = situation.world }: Partial<Miss> & { reason: Reason },
  ): Finding {
    const standpoint = { ...situation, world, person: person!, request: question.request, at };
    return { effect, text: text ?? sourceInWords(world, reason), ...chainOf(standpoint, reason, reasons, gaps) };
  }
  const told = new Set(misses.map(({ reason, world = situation.world }) => sourceInWords(world, reason)));
  const tried = reasons.filter(
    (reason) =>
      reason.effect === "unmet" &&
      ["rule", "row"].includes(reason.origin.kind) &&
      !told.has(sourceInWords(situation.world, reason)),
  );
  return [
    ...deciding.map((reason) => finding(kind === "allowed" ? "allows" : "forbids", { reason })),
    ...misses.map((miss) => finding("close", miss)),
    ...tried.map((reason) => finding("unmet", { reason, gaps: { value: "Does not match" } })),
  ];
}

/** The screen draws each chain. A file has to spell it out. */
export const accountColumns = (purpose: "screen" | "file"): Column[] => [
  { id: "effect", label: "Finding" },
  { id: "text", label: "What was weighed", look: "prose" },
  { id: "givers", label: "Who gave it", look: "prose", hidden: purpose === "screen" },
  { id: "chain", label: "Chain", look: "prose", hidden: purpose === "screen" },
];

export const giversOf = (links: Chain["links"]): { what: string; giver: string }[] =>
  links.flatMap(({ caption, text, giver }) => (giver ? { what: `${caption} ${text}`, giver } : []));

export const accountRows = (findings: readonly Finding[]): Row[] =>
  findings.map(({ effect, text, links, trails }, index) => {
    const chain = links.map(({ caption, text, gap }) => `${caption}: ${text}${gap ? ` [${gap}]` : ""}`).join(" → ");
    const paths = trails.map(
      ({ stops, linked }) => `${linked ? "Path" : "Path that falls short"}: ${stops.map(({ text }) => text).join(" → ")}`,
    );
    const givers = giversOf(links).map(({ what, giver }) => `${what}: ${giver}`);
    return { id: String(index), cells: { effect: EFFECTS[effect], text, givers, chain: [chain, ...paths] } };
  });

import type { ListingPage } from "@/lib/listing/define-listing";
import type { Listing, Tone } from "@/lib/listing/listing";
import { headFacts } from "@/lib/log/head";
import { Refusal } from "@/lib/refusal";
import { historyStart, momentChoice, zoned, type MomentChoice, type Occasion } from "./occasion";
import type { OpenSetting } from "./open-settings";

export type Fact = [label: string, value: string];

/** What a reader must know in order not to misread the table. */
export interface Caution {
  tone: Tone;
  title: string;
  lines: string[];
}

async function cautionsOfTime({ reading, then, beforeHistory }: Occasion): Promise<Caution[]> {
  if (then.tense === "forecast") {
    const line =
      "This time is still to come. The answer assumes today's people, records and applied policy, without pending changes.";
    return [{ tone: "info", title: "Forecast", lines: [line] }];
  }
  const start = beforeHistory && (await historyStart(reading));
  if (!start) return [];
  const line = `History begins at ${zoned(reading, start)}. Nothing is known of access before that, so this is no evidence that there was none.`;
  return [{ tone: "warning", title: "Before history begins", lines: [line] }];
}

/** System Administration is left out: it concerns one person, whose rows say so. */
export function cautionOfSettings(settings: readonly OpenSetting[]): Caution[] {
  const lines = settings.filter(({ kind }) => kind !== "administration").map(({ text }) => text);
  return lines.length ? [{ tone: "warning", title: "Settings of that time open data without any permission", lines }] : [];
}

export interface Findings {
  question: string;
  answer: string;
  /** What the question is about, as it was. */
  subject?: { title: string; facts: Fact[] };
  cautions?: Caution[];
  /** In place of the instant and the revision, for a report about a period. */
  time?: Fact[];
  listing: Listing;
}

export interface Report extends ListingPage {
  moment: MomentChoice;
  /** Undefined while the question is incomplete. */
  statement?: Omit<Findings, "listing" | "time"> & { facts: Fact[]; cautions: Caution[] };
}

/** A report whose question is still to be completed. */
export const unasked = (title: string, occasion: Occasion, query: Listing["query"]): Report => ({
  title,
  moment: momentChoice(occasion),
  listing: { columns: [], rows: [], total: 0, query },
});

/** A file without a question would look like an answer of "none". */
export function refuseUnasked(purpose: "screen" | "file", message: string): void {
  if (purpose === "file") throw new Refusal("invalid", message);
}

/** Screen, paper and file all get their heading from here. */
export async function reportOf(title: string, occasion: Occasion, { listing, ...findings }: Findings): Promise<Report> {
  const { reading, then, beforeHistory } = occasion;
  const { question, subject } = findings;
  const answer = beforeHistory ? "Unknown: this is before history begins." : findings.answer;
  const cautions = [...(await cautionsOfTime(occasion)), ...(beforeHistory ? [] : (findings.cautions ?? []))];
  const { id, name } = reading.world.people.get(reading.actor.id) ?? reading.actor;
  const time: Fact[] = findings.time ?? [
    [then.tense === "forecast" ? "Forecast for" : "As of", zoned(reading, then.instant)],
    ["Revision", beforeHistory ? "None" : String(then.revision)],
  ];
  const facts: Fact[] = [
    ...time,
    ["Asked by", withCode(name, id)],
    ["Asked at", zoned(reading, reading.instant)],
    ...(await headFacts(reading)),
  ];
  const heading: Fact[] = [
    ["Question", question],
    ["Answer", answer],
    ...facts,
    ...(subject?.facts.map(([label, value]): Fact => [label, value || "Blank"]) ?? []),
    ...cautions.flatMap(({ title, lines }) => lines.map((line): Fact => [title, line])),
  ];
  return { title, heading, listing, moment: momentChoice(occasion), statement: { question, answer, subject, facts, cautions } };
}

/** Names need not be unique, and evidence must say who or what is meant. */
export const withCode = (name: string, code: string): string => (name === code ? name : `${name} (${code})`);

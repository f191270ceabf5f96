import { expect } from "vitest";
import type { Pool } from "@/lib/engine/testing/random/facts";
import { proposal, question } from "@/lib/engine/testing/random/questions";
import { actionsOn, allows } from "@/lib/engine/testing/reference/allows";
import { byCodePoint, typeOf, writtenOf } from "@/lib/engine/testing/reference/conditions";
import type { Ledger } from "@/lib/engine/testing/reference/ledger";
import type { Question } from "@/lib/engine/testing/reference/written";
import type { Caller } from "@/lib/guard/use-case";
import { checkAccess } from "../check-access";
import { findAllowedActions, findAllowedPeople, findAllowedRecords } from "../find-allowed";

/** How often each kind of comparison came out each way. One in which everything or nothing is allowed proves nothing. */
export class Tally {
  private readonly counts = new Map<string, { yes: number; all: number }>();

  note(kind: string, outcome: boolean): void {
    const { yes, all } = this.counts.get(kind) ?? { yes: 0, all: 0 };
    this.counts.set(kind, { yes: yes + Number(outcome), all: all + 1 });
  }

  shares(): [kind: string, share: number, of: number][] {
    return [...this.counts].map(([kind, { yes, all }]) => [kind, yes / all, all]);
  }
}

const SEARCHES = { id: findAllowedRecords, person: findAllowedPeople, action: findAllowedActions };

/** Puts random questions about one time to Ambit and to the reference model, in every way that they can be asked. */
export async function compareAt(caller: Caller, ledger: Ledger, pool: Pool, at: string | undefined, tally: Tally): Promise<void> {
  const scene = ledger.sceneAt(at);
  const plain = pool.dice.times(50, 50, () => question(pool, scene));
  const questions = [...plain, ...pool.dice.times(30, 30, () => proposal(pool, scene))];
  const label = (asked: Question): string => JSON.stringify({ ...asked, at });
  const kindOf = ({ type }: Question): string => typeOf(scene, type)?.governedBy ?? "privileges";

  const answers = await checkAccess(caller, { questions: questions.map((each) => ({ ...each, at, explain: true })) });
  questions.forEach((asked, index) => {
    const expected = allows(scene, asked);
    const { allowed, reasons, moment } = answers[index]!;
    const isExplained = !expected || reasons!.some(({ effect }) => effect === "allows");
    const isGarbled = reasons!.some(({ text }) => /undefined| is \(/.test(text));
    if (allowed !== expected || !isExplained || isGarbled) {
      expect.fail(`The model says ${expected} to ${label(asked)}, but Ambit ${allowed}: ${JSON.stringify(reasons)}`);
    }
    const form = asked.changes ? "change" : asked.fields ? "proposal" : "check";
    tally.note(`${form} by ${kindOf(asked)}`, expected);
    tally.note(at === undefined ? "now" : moment.forecast ? "forecast" : "past", expected);
  });

  /** Tries the searches that the model answers in part, and some others. */
  async function search(part: keyof typeof SEARCHES, among: Question[], most: number, candidatesFor: (type: string) => string[]) {
    const cases = among.map((asked) => {
      const candidates = candidatesFor(asked.type);
      const expected = candidates.filter((each) => allows(scene, { ...asked, [part]: each })).sort(byCodePoint);
      return { asked, expected, isPartial: expected.length > 0 && expected.length < candidates.length };
    });
    const chosen = cases.filter(({ isPartial }, index) => isPartial || index % 4 === 0).slice(0, most);
    for (const { asked, expected, isPartial } of chosen) {
      expect((await SEARCHES[part](caller, { ...asked, at })).ids, `Search by ${part} for ${label(asked)}`).toEqual(expected);
      tally.note(`partial search for ${part} by ${kindOf(asked)}`, isPartial);
    }
  }
  const idsOf = (type: string): string[] => writtenOf(scene, type).map(({ id }) => id);
  const mixed = pool.dice.some(questions, 9, 9);
  await search("id", [...plain, ...mixed], 24, idsOf);
  await search("person", mixed, 5, () => idsOf("user"));
  await search("action", mixed, 5, (type) =>
    actionsOn(scene, type).filter((action) => action !== "create" && action !== "connect"),
  );
}

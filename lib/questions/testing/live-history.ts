import { onTestFinished } from "vitest";
import { Dice } from "@/lib/engine/testing/random/dice";
import { DAYS, type Pool } from "@/lib/engine/testing/random/facts";
import { firstFacts, firstPolicy, nextBundle, poolOf } from "@/lib/engine/testing/random/history";
import { dayIn, endOfDay, Ledger } from "@/lib/engine/testing/reference/ledger";
import type { Bundle } from "@/lib/engine/testing/reference/written";
import { importBundle } from "@/lib/exchange/import-bundle";
import type { Caller } from "@/lib/guard/use-case";
import { COMMAND_LINE } from "@/lib/model/actor";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { installPresets } from "@/lib/presets/install-presets";
import { Refusal } from "@/lib/refusal";
import { closeStore, openStore } from "@/lib/store/store";
import { compareAt, type Tally } from "./compare";

const HOUR = 3_600_000;
const STEPS = 24;

/** Takes Ambit, on a migrated database, and the reference model through one random history. `halfway` is called twice on the way. */
export async function writeHistory(
  url: string,
  seed: number,
  halfway?: (writer: Caller, ledger: Ledger, pool: Pool) => Promise<void>,
) {
  const dice = new Dice(seed);
  const ledger = new Ledger(Date.parse(DAYS[0]!));
  const pool = poolOf(dice, ledger);
  const connect = () => {
    const store = openStore(url, () => new Date(ledger.now));
    onTestFinished(() => closeStore(store));
    return { store, actor: COMMAND_LINE };
  };
  const [writer, other] = [connect(), connect()];
  await installPresets(writer.store);

  async function write(bundle: Bundle, apply: boolean): Promise<void> {
    const written: Bundle = JSON.parse(JSON.stringify(bundle));
    await importBundle(writer, { document: { ambit: 1, ...written }, apply });
    ledger.write(written, apply);
  }
  async function step(): Promise<void> {
    if (dice.chance(80)) return write(nextBundle(pool, ledger), dice.chance(60));
    if (dice.chance(75)) return applyChanges(writer).then(() => ledger.applyAll());
    return discardChanges(writer).then(() => ledger.discardAll());
  }
  await write(firstFacts(pool), true);
  await write(firstPolicy(pool, ledger.facts), true);

  const instants: number[] = [];
  let accepted = 0;
  for (let index = 1; index <= STEPS; index++) {
    const zone = ledger.facts.settings.timeZone;
    const aroundMidnight = endOfDay(zone, dayIn(zone, ledger.now)) + dice.below(2);
    instants.push((ledger.now = dice.chance(12) ? aroundMidnight : ledger.now + dice.below(6) * HOUR));
    await step().then(
      () => accepted++,
      (error: unknown) => (error instanceof Refusal ? undefined : Promise.reject(error)),
    );
    if (index % 12 === 0) await halfway?.(writer, ledger, pool);
  }
  if (accepted < STEPS / 2) throw new Error(`Only ${accepted} of ${STEPS} steps were accepted.`);
  return { dice, ledger, pool, writer, other, instants };
}

/** Compares Ambit with the reference model along one random history, and at some times of it afterwards. */
export async function liveHistory(url: string, seed: number, tally: Tally): Promise<void> {
  const { dice, ledger, pool, writer, other, instants } = await writeHistory(url, seed, (...now) =>
    compareAt(...now, undefined, tally),
  );

  // The other store has seen nothing yet, so it reaches each state from an earlier or a later one.
  const instant = (time: number): string => new Date(time).toISOString();
  const times = [
    ...dice.some(instants, 2, 2).map((time) => instant(time - dice.below(2))),
    dice.pick(DAYS.slice(0, 3)),
    dice.pick(DAYS.filter((day) => day >= dayIn(undefined, ledger.now)).concat("2026-04-30")),
    instant(endOfDay(ledger.facts.settings.timeZone, dice.pick(DAYS)) + dice.below(2)),
  ];
  for (const at of dice.some(times, 5, 5)) await compareAt(dice.chance(75) ? other : writer, ledger, pool, at, tally);
}

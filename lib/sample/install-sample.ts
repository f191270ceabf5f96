import { log } from "@/lib/logging/log";
import { AMBIT_ITSELF } from "@/lib/model/actor";
import { installPresets } from "@/lib/presets/install-presets";
import { Refusal } from "@/lib/refusal";
import { commit } from "@/lib/store/commit";
import { readHead } from "@/lib/store/snapshot";
import { closeStore, openStore, type Store } from "@/lib/store/store";
import { Calendar, FIRST_DAY } from "./calendar";
import { readProgress, writeProgress, type Progress } from "./progress";
import type { Step } from "./step";
import { stepsUpTo } from "./timelines";

const NOTHING = { result: undefined, summary: null };

const cannotResume = (why: string): Refusal =>
  new Refusal("invalid", `The sample in this folder is unfinished, and ${why}. Delete the folder and start the demo again.`);

/** Marks an empty store as a sample, unless another process just has. */
const begin = (store: Store, until: Date): Promise<void> =>
  commit(store, AMBIT_ITSELF, "sample.install", async ({ db, before }) => {
    if (await readProgress(db)) return NOTHING;
    if (before.revision > 0)
      throw new Refusal("invalid", "This folder holds a real installation. The demo needs a folder of its own.");
    await writeProgress(db, { until: until.toISOString(), done: 0, total: stepsUpTo(until).length });
    return { result: undefined, summary: "Began the sample. Every firm, person and event in it is invented" };
  });

/** Progress shares the step's transaction, so each step is written once, however many processes try. */
const take = (store: Store, step: Step, index: number): Promise<void> =>
  commit(store, step.actor, step.action, async (change) => {
    const progress = await readProgress(change.db);
    if (typeof progress !== "object" || progress.done !== index) return NOTHING;
    if (change.instant > step.at) throw cannotResume("something else has been stored since");
    await step.write(change);
    await writeProgress(change.db, { ...progress, done: index + 1 });
    return { result: undefined, summary: step.summary };
  });

/**
 * Fills an empty store with the sample, or finishes one that was interrupted. Its history leads up to `now`, by default the
 * database's. A store with other data is refused, as the demo lets anyone sign in.
 */
export async function installSample(databaseUrl: string, now?: Date): Promise<void> {
  const store = openStore(databaseUrl);
  const setClock = (instant: Date): void => void (store.clock = () => instant);
  try {
    if (!(await readProgress(store.db))) {
      const until = now ?? (await readHead(store, store.db)).now;
      setClock(new Calendar(until).at(FIRST_DAY, "07:00"));
      await begin(store, until);
    }
    const progress = (await readProgress(store.db)) as Progress | "complete";
    if (progress === "complete") return;

    const until = new Date(progress.until);
    const steps = stepsUpTo(until);
    if (steps.length !== progress.total) throw cannotResume("another release began it");
    log.info(`${progress.done ? "Finishing" : "Writing"} the sample: 18 months of history, on this first start only…`);
    setClock(new Calendar(until).at(FIRST_DAY, "07:00"));
    await installPresets(store);
    for (let index = progress.done; index < steps.length; index++) {
      setClock(steps[index]!.at);
      await take(store, steps[index]!, index);
    }
  } finally {
    await closeStore(store);
  }
}

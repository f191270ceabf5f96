import { afterAll, onTestFinished } from "vitest";
import { importBundle } from "@/lib/exchange/import-bundle";
import type { Caller } from "@/lib/guard/use-case";
import { COMMAND_LINE } from "@/lib/model/actor";
import type { Scope } from "@/lib/model/collections";
import { placeOf } from "@/lib/model/parse";
import { installPresets } from "@/lib/presets/install-presets";
import { checkAccess } from "@/lib/questions/check-access";
import { findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
import { Refusal } from "@/lib/refusal";
import { closeStore, openStore } from "@/lib/store/store";
import { createTestDatabase } from "@/lib/store/testing/database";

export type TestAmbit = Awaited<ReturnType<typeof open>>;

async function open(start: string) {
  let now = new Date(start);
  const url = await createTestDatabase();
  const store = openStore(url, () => now);
  await installPresets(store);
  const operator: Caller = { store, actor: COMMAND_LINE };
  const parts = (question: string) => question.split(" ") as [string, string, string, string];
  return {
    url,
    store,
    operator,
    as: (id: string): Caller => ({ store, actor: { kind: "person", id, name: id } }),
    asKey: (id: string, ...scopes: Scope[]): Caller => ({ store, actor: { kind: "key", id, name: id, scopes } }),
    /** The clock stands still until it is set. */
    setClock: (instant: string | Date) => void (now = new Date(instant)),
    /** Imports a bundle and leaves its policy pending. */
    import: (bundle: object, caller = operator) => importBundle(caller, { document: { ambit: 1, ...bundle } }),
    /** Imports a bundle and applies it. */
    load: (bundle: object) => importBundle(operator, { document: { ambit: 1, ...bundle }, apply: true }),
    /** "ana view erp.project P1" */
    async allows(question: string, more: object = {}) {
      const [person, action, type, id] = parts(question);
      return (await checkAccess(operator, { questions: [{ person, action, type, id, ...more }] }))[0]!.allowed;
    },
    /** "ana view erp.project" */
    async list(question: string, more: object = {}) {
      const [person, action, type] = parts(question);
      return (await findAllowedRecords(operator, { person, action, type, ...more })).ids;
    },
    /** "view erp.project P1" */
    async who(question: string, more: object = {}) {
      const [action, type, id] = parts(question);
      return (await findAllowedPeople(operator, { action, type, id, ...more })).ids;
    },
  };
}

const START = "2026-03-02T09:00:00Z";

/** A new installation on a real database, for one test. */
export async function openTestAmbit(start = START) {
  const ambit = await open(start);
  onTestFinished(() => closeStore(ambit.store));
  return ambit;
}

/** The same, for all tests of a file: await it at the top. */
export async function openSharedTestAmbit(start = START) {
  const ambit = await open(start);
  afterAll(() => closeStore(ambit.store));
  return ambit;
}

/** What some work is refused with, each problem as "place: message". Fails if it is not refused. */
export async function refusalOf(work: Promise<unknown>) {
  const error = await work.then(
    () => new Error("It was not refused."),
    (thrown: unknown) => thrown,
  );
  if (!(error instanceof Refusal)) throw error;
  return {
    code: error.code,
    message: error.message,
    problems: error.problems.map((problem) => `${placeOf(problem)}: ${problem.message}`),
  };
}

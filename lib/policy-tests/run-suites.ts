import pg from "pg";
import { importBundle } from "@/lib/exchange/import-bundle";
import type { Caller } from "@/lib/guard/use-case";
import { COMMAND_LINE } from "@/lib/model/actor";
import { installPresets } from "@/lib/presets/install-presets";
import { migrate } from "@/lib/store/migrate";
import { closeStore, openStore } from "@/lib/store/store";
import type { Suite } from "./read-suite";
import { runTest, type Failure } from "./run-test";
import type { PolicyTest } from "./test-file";

export interface Outcome {
  /** "tickets.test.yaml:12" */
  place: string;
  test: PolicyTest;
  failure?: Failure;
}

/** The bundles are written at this time, so that a question about any later date meets them all. */
const LONG_AGO = new Date("1970-01-02T00:00:00Z");

async function withOperator<Result>(
  url: string,
  clock: Date | undefined,
  work: (caller: Caller) => Promise<Result>,
): Promise<Result> {
  const store = openStore(url, clock && (() => clock));
  try {
    return await work({ store, actor: COMMAND_LINE });
  } finally {
    await closeStore(store);
  }
}

async function createDatabase(serverUrl: string, name: string, template: string): Promise<string> {
  const client = new pg.Client({ connectionString: serverUrl });
  await client.connect();
  await client.query(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`).finally(() => client.end());
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

/** Runs each suite on a new installation of its own, by the real import and the real questions, on a server that is thrown away. */
export async function* runSuites(serverUrl: string, suites: readonly Suite[]): AsyncGenerator<Outcome[]> {
  const fresh = `policy_test_${crypto.randomUUID().replaceAll("-", "")}`;
  const freshUrl = await createDatabase(serverUrl, fresh, "template1");
  await migrate(freshUrl);
  await withOperator(freshUrl, LONG_AGO, ({ store }) => installPresets(store));

  for (const [number, { source, bundles, tests }] of suites.entries()) {
    const url = await createDatabase(serverUrl, `${fresh}_${number}`, fresh);
    await withOperator(url, LONG_AGO, async (caller) => {
      for (const { source: file, path, document } of bundles)
        await file.placing(path, () => importBundle(caller, { document, apply: true }));
    });
    yield withOperator(url, undefined, async (caller) => {
      const outcomes: Outcome[] = [];
      for (const [index, test] of tests.entries())
        outcomes.push({ place: source.lineOf(["tests", index]), test, failure: await runTest(caller, test) });
      return outcomes;
    });
  }
}

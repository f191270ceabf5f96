import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Dice } from "@/lib/engine/testing/random/dice";
import { firstFacts, firstPolicy, poolOf } from "@/lib/engine/testing/random/history";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { exportBundle } from "@/lib/exchange/export-bundle";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { bundleSchema } from "./bundle-schema";

const ambit = await openSharedTestAmbit();
const validate = new Ajv({ strictTypes: false }).compile(bundleSchema());
const verdictOn = (bundle) => validate(JSON.parse(JSON.stringify({ ambit: 1, ...bundle }))) || validate.errors;

async function expectTakenByBoth(bundle) {
  expect(verdictOn(bundle)).toBe(true);
  await ambit.load(JSON.parse(JSON.stringify(bundle)));
}

test("the example, a random world and the export of both fit the schema", async () => {
  await expectTakenByBoth(parse(readFileSync("examples/tickets/policy.yaml", "utf8").replaceAll("ticket", "case")));
  const ledger = new Ledger(0);
  const pool = poolOf(new Dice(1), ledger);
  for (const make of [firstFacts, firstPolicy]) {
    const bundle = make(pool, ledger.facts);
    await expectTakenByBoth(bundle);
    ledger.write(bundle, true);
  }
  expect(verdictOn(await exportBundle(ambit.operator))).toBe(true);
});

test("so does what people write: numbers for text, null for nothing, short lines and merged entries", async () => {
  await expectTakenByBoth({
    people: [{ id: 7, to: null, email: "", fields: { grade: 7 } }],
    permissions: [{ id: "P", kind: "role", process: "item", status: "draft" }],
    authorizations: [{ person: 7, permissions: ["P"] }],
    scopes: [{ id: "on", when: { setting: "enabled", in: [true] } }],
    remove: [{ type: "user", id: "nobody" }],
  });
  await expectTakenByBoth({ mode: "merge", permissions: [{ id: "P", description: "Items" }] });
});

test.each([
  { ambit: 2 },
  { persons: [] },
  { people: [{ name: "No id" }] },
  { people: [{ id: "eve", rolls: [] }] },
  { people: [{ id: "eve", employee: "yes" }] },
  { permissions: [{ id: "Q" }] },
  { permissions: [{ id: "Q", kind: "role", process: "item", rules: [{ level: "all" }] }] },
  { scopes: [{ id: "s", when: { all: [{ feild: "a", blank: true }] } }] },
  { records: [{ id: "1" }] },
])("%j is refused by the schema as by an import", async (bundle) => {
  expect(verdictOn(bundle)).not.toBe(true);
  expect((await refusalOf(ambit.load(bundle))).code).toBe("invalid");
});

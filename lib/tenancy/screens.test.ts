import { describe, expect, test } from "vitest";
import { showConsole } from "@/lib/console/show-console";
import { showHome } from "@/lib/home/show-home";
import { tenants } from "@/lib/presets/tenancy/testing/tenants";
import { createRecord } from "@/lib/records/create-record";
import { listRecords } from "@/lib/records/list-records";
import { searchOptions } from "@/lib/records/search-options";
import { showRecord } from "@/lib/records/show-record";
import { updateRecord } from "@/lib/records/update-record";
import { unassignRecords } from "@/lib/relations/change-assignments";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";

const ambit = await openSharedTestAmbit();
await ambit.load({ ...tenants, people: [...tenants.people, { id: "bystander" }] });

const type = "tenancy.bie";
const offered = async (person) =>
  (await searchOptions(ambit.as(person), { type, field: "contexts", intent: "create", text: "" }))
    .map(({ value }) => value)
    .sort();
const noticeFor = async (person) => (await showHome(ambit.as(person))).missingTenant;
const hasTenantScreen = async () => JSON.stringify(await showConsole(ambit.as("ada"))).includes("tenancy.tenant");
const contextColumns = async () =>
  (await listRecords.show(ambit.as("ada"), { type: "tenancy.business-context" })).listing.columns.map(({ id }) => id);
const functionsOn = async (person) => (await showRecord(ambit.as(person), { type, id: "BIE1" })).rights.groups[1].verdicts;
const AT_LEAST_ONE = "Each BIE needs at least one business context.";

async function expectAContextToStay() {
  const olga = ambit.as("olga");
  const refused = [
    () => createRecord(olga, { type, values: { code: "NEW", owner: "olga", contexts: [] } }),
    () => updateRecord(olga, { type, id: "BIE1", startedFrom: 1e6, values: { contexts: [] } }),
  ];
  for (const write of refused) expect((await refusalOf(write())).problems).toEqual([`values.contexts: ${AT_LEAST_ONE}`]);
  const removal = unassignRecords(olga, { type, field: "contexts", target: "B1", ids: ["BIE1"] });
  expect((await refusalOf(removal)).problems).toEqual([`Grain order: ${AT_LEAST_ONE}`]);
}

describe("in multi-tenant mode", () => {
  test("the context picker is limited by tenancy, for admins too", async () => {
    expect([await offered("olga"), await offered("ada")]).toEqual([
      ["B1", "B12"],
      ["B12", "B2"],
    ]);
  });

  test("a BIE keeps at least one context", expectAContextToStay);

  test("a user with no tenant is told so, and nobody else", async () => {
    expect([await noticeFor("noor"), await noticeFor("olga"), await noticeFor("bystander")]).toEqual([{}, undefined, undefined]);
  });

  test("tenants have screens, and reuse is shown as not allowed", async () => {
    expect([await hasTenantScreen(), (await contextColumns()).includes("tenants")]).toEqual([true, true]);
    expect((await functionsOn("olga"))[0]).toEqual({
      label: "Make it reusable",
      allowed: false,
      notes: ["Only if: on-premises mode."],
    });
  });
});

describe("on premises", () => {
  test("there are no tenant screens, fields or notices, and every context is offered", async () => {
    await ambit.import({ settings: { multiTenant: false } });
    expect([await hasTenantScreen(), (await contextColumns()).includes("tenants")]).toEqual([false, false]);
    expect((await refusalOf(listRecords.show(ambit.as("ada"), { type: "tenancy.tenant" }))).code).toBe("forbidden");
    expect(await noticeFor("noor")).toBeUndefined();
    expect(await offered("noor")).toEqual(["B0", "B1", "B12", "B2"]);
  });

  test("a BIE keeps at least one context", expectAContextToStay);

  test("only the owner reuses and extends", async () => {
    expect((await functionsOn("olga")).map(({ allowed }) => allowed)).toEqual([true, true, true]);
    expect((await functionsOn("ada"))[0].notes).toEqual(["Only if: you own it."]);
  });
});

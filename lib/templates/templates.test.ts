import { describe, expect, test } from "vitest";
import { applyChanges } from "@/lib/policy/apply-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { activateRole } from "./activate-role";
import { lackedBy } from "./answers";
import { draftRole } from "./draft-role";
import { listTemplates } from "./list-templates";
import { showDraftedRole } from "./show-drafted-role";
import { showTemplate } from "./show-template";
import { TWO_OF_EVERYTHING } from "./testing/two-of-everything";

const ambit = await openSharedTestAmbit();
await ambit.load(TWO_OF_EVERYTHING);
await ambit.load({
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    ...["ana", "ben", "cy"].map((id) => ({ id, name: id.toUpperCase(), employee: true, department: "in" })),
  ],
  groups: [{ id: "dock", members: ["cy"] }],
  permissions: [{ id: "OLD", kind: "role", process: "project", rules: [{ level: "view" }] }],
  authorizations: [{ person: "ben", permissions: ["OLD"] }],
});
const sam = ambit.as("sam");
const revision = async () => (await snapshotNow(ambit.store)).revision;
const clerk = (prefix: string, more: object = {}) => ({
  template: "receiving-clerk",
  prefix,
  answers: { warehouses: { way: "all" } },
  ...more,
});

test("a buyer's suggested answers reach the own office, once activated and applied", async () => {
  const { form } = await showTemplate(sam, { id: "buyer" });
  const { ids, href } = await draftRole(sam, { ...form, holder: { kind: "person", id: "ana" } });
  expect([ids, href]).toEqual([["BUYER-PUR", "BUYER-SUP", "BUYER-ITEM"], "/templates/buyer/drafted?prefix=BUYER"]);
  await applyChanges(sam, {});
  expect(await ambit.list("ana view erp.purchase-order")).toEqual([]);

  const drafted = await showDraftedRole(sam, { id: "buyer", prefix: "BUYER" });
  expect(drafted.permissions[0]).toMatchObject({
    standing: "draft",
    sentences: ["Modify procurement documents of the employee's own purchase office"],
  });
  expect(drafted.holders).toEqual([{ name: "ANA", isApplied: true }]);
  const asked = { template: "buyer", prefix: "BUYER" };
  await activateRole(sam, { ...asked, startedFrom: drafted.revision });
  expect(await ambit.list("ana view erp.purchase-order")).toEqual([]);
  await applyChanges(sam, {});
  expect(await ambit.list("ana approve erp.purchase-order")).toEqual(["in"]);
  expect(await ambit.list("ana view erp.project")).toEqual([]);
  expect((await refusalOf(activateRole(sam, { ...asked, startedFrom: await revision() }))).code).toBe("conflict");
  expect((await showTemplate(sam, { id: "buyer" })).form.prefix).toBe("BUYER2");
});

test("assigning keeps what the holder has, and a range and companies narrow the role", async () => {
  const answers = { warehouses: { way: "range", attribute: "warehouse", from: "a", to: "m" } };
  await draftRole(sam, clerk("RANGE", { answers, status: "active", holder: { kind: "person", id: "ben" } }));
  await draftRole(
    sam,
    clerk("ABROAD", { companies: { way: "list", list: ["575"] }, status: "active", holder: { kind: "group", id: "dock" } }),
  );
  await applyChanges(sam, {});
  expect(await ambit.list("ben receive erp.warehouse-order")).toEqual(["in"]);
  expect(await ambit.list("ben view erp.project")).toEqual(["in", "out"]);
  expect(await ambit.list("cy view erp.warehouse")).toEqual([]);
  expect((await showDraftedRole(sam, { id: "receiving-clerk", prefix: "ABROAD" })).holders).toEqual([
    { name: "dock", isApplied: true },
  ]);
});

test("an answer by an attribute that only orders have loses the tasks on other documents", async () => {
  const { form, questions, tasks } = await showTemplate(sam, { id: "buyer" });
  const answers = {
    ...form.answers,
    purchasing: { ...form.answers.purchasing, way: "values", attribute: "orderType", values: ["Stock"] },
  };
  const lacked = (label) =>
    lackedBy(
      tasks.find((task) => task.label === label),
      questions,
      answers,
    ).map(({ id }) => id);
  expect([lacked("Place purchase orders"), lacked("Write purchase contracts")]).toEqual([[], ["purchasing"]]);
});

describe("bad input is refused beside its field, and nothing is written", () => {
  const warehouses = (answer: object) => ({
    answers: { items: { way: "all" }, warehouses: { attribute: "warehouse", ...answer } },
  });
  test.each([
    [{ prefix: " " }, /^prefix: Give a prefix/],
    [{ prefix: "X".repeat(41) }, /^prefix: .*40 characters/],
    [{ answers: {} }, /^answers.warehouses.way: Answer at least one/],
    [{ answers: { warehouses: { way: "all" }, projects: { way: "all" } } }, /^answers.projects: .*no question/],
    [warehouses({ way: "values" }), /^answers.warehouses.values: Choose at least one/],
    [warehouses({ way: "range" }), /^answers.warehouses.from: /],
    [warehouses({ way: "range", from: "z", to: "a" }), /^answers.warehouses.to: .*wrong way round/],
    [warehouses({ way: "own" }), /^answers.warehouses.way: /],
    [warehouses({ way: "values", attribute: "buyer", values: ["in"] }), /^answers.warehouses.attribute: /],
    [
      { template: "department-manager", answers: { dimensions: { way: "values", attribute: "glCode", values: ["in"] } } },
      /^answers.dimensions.attribute: /,
    ],
    [{ companies: { way: "list" } }, /^companies.list: Choose at least one/],
    [{ companies: { way: "list", list: ["999"] }, ...warehouses({ way: "all" }) }, /^companies.list: .*999/],
    [{ companies: { way: "set", set: "NONE" } }, /^companies.set: .*NONE/],
    [{ holder: { kind: "group", id: "" } }, /^holder.id: Choose a group/],
    [{ holder: { kind: "person", id: "dock" } }, /^holder.id: There is no person/],
  ])("%j", async (more, problem) => {
    const before = await revision();
    expect([...new Set((await refusalOf(draftRole(sam, clerk("BAD", more)))).problems)]).toEqual([
      expect.stringMatching(problem),
    ]);
    expect(await revision()).toBe(before);
  });

  test("an id that is taken, if only by a pending draft", async () => {
    await draftRole(sam, clerk("TWICE"));
    const { problems } = await refusalOf(draftRole(sam, clerk("TWICE", { answers: { items: { way: "all" } } })));
    expect(problems).toEqual(["prefix: TWICE-WH already exists. Choose another prefix."]);
  });
});

test("drafts that changed since they were reviewed are not activated", async () => {
  await draftRole(sam, clerk("STALE"));
  const startedFrom = await revision();
  await ambit.import({
    permissions: [{ id: "STALE-WH", kind: "role", status: "draft", process: "warehousing", rules: [{ level: "modify" }] }],
  });
  expect((await refusalOf(activateRole(sam, { template: "receiving-clerk", prefix: "STALE", startedFrom }))).code).toBe("stale");
});

test("the gallery finds a role by its name or by a task, and junk finds them all", async () => {
  const found = async (search) => (await listTemplates(sam, { search })).areas.flatMap(({ templates }) => templates);
  expect((await found("CLERK")).map(({ name }) => name)).toEqual(["Receiving Clerk", "Shipping Clerk"]);
  expect(await found("quarantine")).toMatchObject([{ name: "Quality Inspector", task: "See what is in quarantine" }]);
  expect(await found(["a", "b"])).toHaveLength(34);
  for (const missing of [showTemplate(sam, { id: "constructor" }), showDraftedRole(sam, { id: "buyer", prefix: ["a"] })].map(
    refusalOf,
  ))
    expect((await missing).code).toBe("not-found");
});

test("an auditor only reads, and an employee does not even that", async () => {
  const [audrey, ana] = [ambit.as("audrey"), ambit.as("ana")];
  await draftRole(sam, clerk("GUARDED"));
  const asked = { id: "receiving-clerk", ...clerk("GUARDED"), startedFrom: await revision() };
  for (const read of [listTemplates, showTemplate, showDraftedRole]) {
    expect((await read(audrey, asked)).mayUpdate).toBe(false);
    expect((await refusalOf(read(ana, asked))).code).toBe("forbidden");
  }
  for (const caller of [audrey, ana])
    for (const write of [draftRole, activateRole]) expect((await refusalOf(write(caller, asked))).code).toBe("forbidden");
});

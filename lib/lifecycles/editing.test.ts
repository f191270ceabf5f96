import { expect, test } from "vitest";
import { applyChanges } from "@/lib/policy/apply-changes";
import { listPendingChanges } from "@/lib/policy/list-pending-changes";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { deleteAccessRule, saveAccessRule } from "./change-access-rule";
import { deleteLifecycle, saveLifecycle } from "./change-lifecycle";
import { endGrants, listGrants } from "./grants";
import { saveMask, showMask } from "./masks";
import { showLifecycle, showLifecycleForm } from "./show-lifecycle";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const [sam, audrey] = [ambit.as("sam"), ambit.as("audrey")];
const entries = [
  { who: "owner", accesses: "all" },
  { who: "public", accesses: ["show", "execute"], when: { field: "project", in: ["K"] } },
];
await ambit.load({
  people: [
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    ...["eva", "rob"].map((id) => ({ id, employee: true })),
  ],
  lifecycles: [{ id: "part", states: [{ id: "draft", entries }, { id: "released" }] }],
  records: [{ type: "plm.object", id: "P1", fields: { lifecycle: "part", state: "draft", owner: "eva" } }],
  grants: [{ id: "g", record: "P1", grantor: "eva", grantee: { person: "rob" }, accesses: ["show", "read"] }],
});
ambit.setClock("2026-03-03T09:00:00Z");
const opened = async () => (await showLifecycleForm(sam, { id: "part" })).values;

test("saving a form as it opened changes nothing, whatever a bundle put in it", async () => {
  const revisions = await ambit.store.db.revision.count();
  await saveLifecycle(sam, await opened());
  expect(await ambit.store.db.revision.count()).toBe(revisions);
});

test("a state that objects are in cannot be removed, nor can its lifecycle", async () => {
  const form = await opened();
  for (const work of [saveLifecycle(sam, { ...form, states: form.states.slice(1) }), deleteLifecycle(sam, form)].map(refusalOf))
    expect((await work).message).toBe('The state "draft" cannot be removed: 1 object is in it.');
});

test("a problem names its state", async () => {
  const form = await opened();
  const faulty = {
    id: "",
    label: "In review",
    signatures: [],
    entries: [{ who: "owner", accesses: [], when: { field: "", in: [] } }],
  };
  expect((await refusalOf(saveLifecycle(sam, { ...form, states: [...form.states, faulty] }))).problems).toEqual([
    "State In review: Choose the field to test.",
  ]);
});

test("an edit waits for Apply, a stale one is refused, and the past stays readable", async () => {
  const form = await opened();
  await saveLifecycle(sam, { ...form, enforceLocking: true });
  expect(await ambit.allows("eva lock plm.object P1")).toBe(true);
  expect((await showLifecycle(audrey, { id: "part" })).standing).toMatchObject({
    mayChange: false,
    pending: { text: expect.stringMatching(/^sam changed/) },
  });
  expect((await refusalOf(saveLifecycle(sam, { ...form, label: "Parts" }))).problems[0]).toMatch(/^Locking: It is now "Enforced/);
  await applyChanges(sam);
  expect(await ambit.allows("eva lock plm.object P1")).toBe(false);
  expect((await showLifecycle(audrey, { id: "part", at: "2026-03-02" })).enforceLocking).toBe(false);
});

test("swapping an approver for a namesake shows in the pending change, and makes an open form stale", async () => {
  const signedBy = (person) => ({ id: "doc", states: [{ id: "draft", signatures: [{ id: "check", approve: [{ person }] }] }] });
  await ambit.load({
    people: ["jan1", "jan2"].map((id) => ({ id, name: "Jan", employee: true })),
    lifecycles: [signedBy("jan1")],
  });
  const form = (await showLifecycleForm(sam, { id: "doc" })).values;
  await ambit.import({ lifecycles: [signedBy("jan2")] });

  const [row] = (await listPendingChanges.show(sam, {})).listing.rows;
  expect(row.cells.details[0].text).toMatch(/Jan \(jan1\) may approve.* → .*Jan \(jan2\) may approve/);
  expect((await refusalOf(saveLifecycle(sam, form))).code).toBe("stale");
  await applyChanges(sam);
});

test("a mask on the grantor lapses a grant, which an administrator can end", async () => {
  const standings = async () => (await listGrants.show(audrey, {})).listing.rows.map(({ cells }) => cells.standing.text);
  expect(await standings()).toEqual(["In effect"]);
  await saveMask(sam, { person: "eva", accesses: ["grant"] });
  expect((await refusalOf(saveMask(sam, { person: "eva", accesses: [] }))).problems).toEqual([
    "person: The mask of eva exists already.",
  ]);
  await applyChanges(sam);
  expect((await showMask(audrey, { id: "eva" })).mask.accesses).toEqual(["grant"]);
  expect(await standings()).toEqual(["Partly lapsed"]);
  await endGrants(sam, { ids: ["g"] });
  expect(await standings()).toEqual([]);
});

test("an auditor changes none of it", async () => {
  for (const write of [saveLifecycle, deleteLifecycle, saveMask, saveAccessRule, deleteAccessRule, endGrants])
    expect((await refusalOf(write(audrey, {}))).code).toBe("forbidden");
});

import { expect, test } from "vitest";
import { openCopy } from "@/lib/copying/open-copy";
import { openCover } from "@/lib/cover/open-cover";
import { importBundle } from "@/lib/exchange/import-bundle";
import { listFindings } from "@/lib/findings/list-findings";
import { cellInWords } from "@/lib/listing/listing";
import { listEntries } from "@/lib/log/list-entries";
import { expireAssignedRules } from "@/lib/permissions/expire-assigned-rules";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { listPendingChanges } from "@/lib/policy/list-pending-changes";
import { showPendingChange } from "@/lib/policy/show-pending-change";
import { saveParameters } from "@/lib/settings/save-parameters";
import { showParameters } from "@/lib/settings/show-parameters";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { expireVersion } from "@/lib/versions/change-versions";

const ambit = await openSharedTestAmbit();
const [sam, kim, joe] = ["sam", "kim", "joe"].map(ambit.as);
const permission = (id, level = "view", more = {}) => ({ id, kind: "role", process: "item", rules: [{ level }], ...more });
const exception = (id, level, more = {}) => permission(id, level, { kind: "assigned-rule", ...more });
const codeOf = async (work) => (await refusalOf(work)).code;
const pending = async () => (await listPendingChanges.show(sam)).count;

await ambit.load({
  settings: { fourEyes: true, processes: { sales: { default: "modify" } } },
  people: ["sam", "kim", "joe"].map((id) => ({ id, roles: ["security-admin"] })),
  permissions: [exception("GIVES", "view"), exception("FORBIDS", "none"), exception("LOWERS", "view", { process: "sales" })],
});

test.each([
  { permissions: [permission("A")] },
  { privilegeTables: [{ id: "own", type: "group", rows: [{ actions: ["read"] }] }] },
  { masks: [{ person: "joe", accesses: ["read"] }] },
])("the author cannot apply, and another administrator can: %j", async (bundle) => {
  await ambit.import(bundle, sam);
  expect(await refusalOf(applyChanges(sam))).toMatchObject({ code: "forbidden", message: expect.stringContaining("Four eyes") });
  expect(await applyChanges(kim)).toEqual({ applied: 1 });
});

test("all who edited a change in turn are its authors, until it is applied or discarded", async () => {
  await ambit.import({ permissions: [permission("B")] }, sam);
  await ambit.import({ permissions: [permission("B", "use")] }, kim);
  await ambit.import({ permissions: [permission("B", "modify")] });
  for (const author of [sam, kim]) expect(await codeOf(applyChanges(author))).toBe("forbidden");
  expect(await showPendingChange(sam, { id: "permissions B@1" })).toMatchObject({
    by: "Command line, kim and sam",
    mayApply: false,
  });
  expect(await showPendingChange(joe, { id: "permissions B@1" })).toMatchObject({ mayApply: true });
  await discardChanges(sam);
  await ambit.import({ permissions: [permission("B")] }, kim);
  expect(await applyChanges(sam)).toEqual({ applied: 1 });
});

test("the Apply screen says which changes are the viewer's own, and nothing is applied in part", async () => {
  await ambit.import({ permissions: [permission("C")] }, sam);
  await ambit.import({ permissions: [permission("D")] }, kim);
  const { listing, own } = await listPendingChanges.show(sam);
  expect(listing.rows.map(({ cells }) => cellInWords(cells.fourEyes))).toEqual(["You may apply", "Needs someone else"]);
  expect(own).toEqual({ count: 1, others: ["permissions D@1"] });
  expect((await refusalOf(applyChanges(sam))).message).toContain("1 of these 2 changes");
  expect(await applyChanges(sam, { ids: own.others })).toEqual({ applied: 1 });
  expect(await applyChanges(ambit.operator)).toEqual({ applied: 1 });
});

test("nothing applies as it saves, not even an import that switches four eyes off; an API key is not bound", async () => {
  const document = { ambit: 1, settings: { fourEyes: false }, permissions: [permission("E")] };
  expect((await refusalOf(importBundle(sam, { document, apply: true }))).message).toContain("nothing was saved");
  expect([await pending(), (await openCopy(sam)).mayApply, (await openCover(sam)).mayApply]).toEqual([0, false, false]);
  const byKey = await importBundle(ambit.asKey("sam", "policy"), { document: { ...document, settings: undefined }, apply: true });
  expect(byKey.applied).toBe(1);
});

test("an assigned rule expires at once, unless that could give someone more", async () => {
  await expireAssignedRules(sam, { ids: ["GIVES"] });
  expect(await pending()).toBe(0);
  for (const id of ["FORBIDS", "LOWERS"]) {
    expect(await codeOf(expireAssignedRules(sam, { ids: [id] }))).toBe("forbidden");
    await expireVersion(sam, { collection: "permissions", id, version: 1 });
  }
  expect(await codeOf(applyChanges(sam))).toBe("forbidden");
  expect(await applyChanges(kim)).toEqual({ applied: 2 });
});

test("switching it off is logged, and shown for 30 days even once it is on again", async () => {
  const { values, revision } = await showParameters(sam);
  await saveParameters(sam, { ...values, startedFrom: revision, fourEyes: false });
  await ambit.import({ permissions: [permission("F")] }, sam);
  expect(await applyChanges(sam)).toEqual({ applied: 1 });
  await ambit.import({ settings: { fourEyes: true } }, sam);

  const logged = await listEntries.show(kim, { q: "four eyes", "f.event": ["Change", "Import"] });
  expect(logged.listing.rows.slice(0, 2).map(({ cells }) => cells.summary)).toEqual([
    expect.stringContaining("Switched four eyes on"),
    "Changed the parameters: Four eyes from On to Off",
  ]);
  const text = "sam switched four eyes off on 2026-03-02 09:00:00. It is on again.";
  expect((await listPendingChanges.show(kim)).switchesOff).toEqual([text]);
  expect((await listFindings.show(kim)).listing.rows[0].cells.detail).toBe(text);
  ambit.setClock("2026-04-02T09:00:00Z");
  expect((await listPendingChanges.show(kim)).switchesOff).toEqual([]);
});

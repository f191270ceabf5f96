import { afterAll, expect, test } from "vitest";
import { signInWithPassword } from "@/lib/auth/sign-in";
import { listConflicts } from "@/lib/duties/list-conflicts";
import { actorOfKey } from "@/lib/keys/actor-of-key";
import { cellInWords } from "@/lib/listing/listing";
import { verifyLog } from "@/lib/log/verify-log";
import { COMMAND_LINE, visitorFrom } from "@/lib/model/actor";
import { applyPending } from "@/lib/policy/apply-pending";
import { installPresets } from "@/lib/presets/install-presets";
import { findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
import { commit } from "@/lib/store/commit";
import { findLines } from "@/lib/store/price-lines";
import { snapshotAt, snapshotNow } from "@/lib/store/snapshot";
import { closeStore, openStore } from "@/lib/store/store";
import { createEmptyDatabase } from "@/lib/store/testing/database";
import { openBackup, restore } from "./restore";

// What release 0.1.0 stored for scripts/fixture/history.ts. Users have such data: if this fails, mend the migration or the
// upgrade, and leave the file and the answers as they are.
const backup = await openBackup("lib/backup/testing/0.1.0.backup");
const url = await createEmptyDatabase();
await restore(url, backup);
const store = openStore(url, () => new Date("2026-04-15T09:00:00Z"));
afterAll(() => closeStore(store));
await installPresets(store);
const operator = { store, actor: COMMAND_LINE };

async function answer(question, at) {
  const [first, second, third] = question.replace(/^who /, "").split(" ");
  const { ids } = question.startsWith("who ")
    ? await findAllowedPeople(operator, { action: first, type: second, id: third, at })
    : await findAllowedRecords(operator, { person: first, action: second, type: third, at });
  return ids.join(" ");
}

const expectIntact = async () => expect((await verifyLog(store, { kept: backup.header.head })).faults).toEqual([]);

test("the log is intact after this release's migrations and built-in areas", expectIntact);

test.each([
  ["ana approve erp.purchase-order", "2026-03-02T08:59:59Z", ""],
  ["ana approve erp.purchase-order", "2026-03-10T08:59:59.999Z", "PO-1 po-3"],
  ["ana approve erp.purchase-order", "2026-03-10T09:00:00Z", "PO-2"],
  ["ana approve erp.purchase-order", undefined, "PO-1 PO-2"],
  ["ana approve erp.purchase-order", "2026-05-01", ""],
  ["who approve erp.purchase-order po-3", "2026-03-05T22:59:00Z", "ana ben cy"],
  ["who approve erp.purchase-order po-3", "2026-03-05T23:00:00Z", "ana ben"],
  ["who modify erp.business-partner S1", "2026-03-12", "ana"],
  ["ana close ticket", "2026-03-03", "T1"],
  ["ana close ticket", undefined, "T1"],
  ["olga delete b2b.payment-term", "2026-03-09", "NET30"],
  ["olga delete b2b.payment-term", undefined, ""],
  ["olga update b2b.payment-term", undefined, "NET30"],
  ["who read plm.object bracket", "2026-03-09", "ana"],
  ["who read plm.object bracket", "2026-03-12", "ana dee"],
  ["who checkout plm.object bracket", "2026-03-21", "ana cy"],
])("%s, at %s", async (question, at, ids) => expect(await answer(question, at)).toBe(ids));

test("prices keep every digit, and their past", async () => {
  const prices = async (at) =>
    (await findLines(await snapshotAt(await snapshotNow(store), at), { lists: ["TRADE"] })).map(
      ({ item, price }) => `${item} ${price}`,
    );
  expect(await prices("2026-03-09")).toEqual(["BOLT 0.1875", "SHIP 123456789012345.678901", "WASHER 0.02"]);
  expect(await prices(undefined)).toEqual(["BOLT 0.2", "SHIP 123456789012345.678901"]);
});

test("a duty exception holds until its end", async () => {
  const standings = async (at) =>
    (await listConflicts.show(operator, { at })).listing.rows
      .map(({ cells }) => [cells.person, cells.standing].map(cellInWords).join(": "))
      .sort();
  expect(await standings("2026-03-12")).toEqual(["ana: Excepted (Until 2026-03-31, approved by cy: Small site)", "ana: Open"]);
  expect(await standings("2026-04-01")).toEqual(["ana: Open", "ana: Open (Its exception ended on 2026-03-31)"]);
});

test("the password and the key work, and the revoked key does not", async () => {
  const visitor = { store, actor: visitorFrom(null) };
  expect(await signInWithPassword(visitor, { email: "sam@example.com", password: "only for the fixture" })).toHaveProperty(
    "session",
  );
  expect(await actorOfKey(await snapshotNow(store), "fixture-shop")).toMatchObject({ name: "shop", scopes: ["decide", "audit"] });
  await expect(actorOfKey(await snapshotNow(store), "fixture-retired")).rejects.toThrow("not valid");
});

test("the pending changes are still their author's, and can be applied", async () => {
  const { state, world } = await snapshotNow(store);
  const pending = [...state.pending.values()];
  expect(pending.map(({ collection, author }) => `${collection} ${author.id}`).sort()).toEqual([
    "authorizations sam",
    "masks sam",
  ]);
  expect([[...world.grants.keys()], [...world.accessRules.values()].map(({ name }) => name)]).toEqual([["g2"], ["cost"]]);
  expect(await answer("cy approve erp.purchase-order")).toBe("");

  await commit(store, COMMAND_LINE, "policy.apply", async (change) => ({
    result: await applyPending(change, pending),
    summary: "Applied",
  }));
  expect(await answer("cy approve erp.purchase-order")).toBe("PO-1 PO-2");
  expect(await answer("ben checkout plm.object")).toBe("bracket");
  await expectIntact();
});

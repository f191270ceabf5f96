import { expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { actorOfKey } from "./actor-of-key";
import { listKeyRows } from "./list-keys";
import { createKey, revokeKeys } from "./manage-keys";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({
  settings: { timeZone: "Asia/Tokyo" },
  people: [{ id: "sam", roles: ["security-admin"] }, { id: "audrey", roles: ["auditor"] }, { id: "ana" }],
});
const [sam, audrey] = [ambit.as("sam"), ambit.as("audrey")];

const use = async ({ key }) => actorOfKey(await snapshotNow(ambit.store), key);

async function rowOf({ id }) {
  const { cells } = (await listKeyRows.show(audrey)).listing.rows.find((row) => row.id === id);
  return ["status", "lastUsed", "expires"].map((column) => cellInWords(cells[column]));
}

test("a key works through its last day, in the installation's time zone, and its last use is kept", async () => {
  const created = await createKey(sam, { name: "brief", scopes: ["decide"], expires: "2026-03-03" });
  expect(await rowOf(created)).toEqual(["Expires soon", "Never", "2026-03-03 23:59"]);
  ambit.setClock("2026-03-03T14:59:00Z");
  expect(await use(created)).toMatchObject({ name: "brief", scopes: ["decide"] });
  ambit.setClock("2026-03-03T15:00:00Z");
  expect((await refusalOf(use(created))).code).toBe("unauthenticated");
  expect(await rowOf(created)).toEqual(["Expired", "2026-03-03 23:59", "2026-03-03 23:59"]);
  expect((await refusalOf(createKey(sam, { name: "late", scopes: ["decide"], expires: "2026-03-03" }))).problems).toEqual([
    "expires: 2026-03-03 has already passed.",
  ]);
});

test("nothing that is stored or listed holds the key, and revoking ends it", async () => {
  const created = await createKey(sam, { name: "shop", scopes: ["write"] });
  const { db } = ambit.store;
  const kept = [
    await db.apiKey.findMany(),
    await db.auditEntry.findMany({ select: { summary: true, details: true } }),
    await listKeyRows.show(sam),
  ];
  expect(JSON.stringify(kept)).toContain("Created the API key shop");
  expect(JSON.stringify(kept)).not.toContain(created.key.slice(6));
  await revokeKeys(sam, { ids: [created.id] });
  expect((await refusalOf(use(created))).code).toBe("unauthenticated");
  expect((await rowOf(created))[0]).toMatch(/^Revoked/);
  expect((await refusalOf(revokeKeys(sam, { ids: [created.id] }))).code).toBe("conflict");
});

test("an auditor only reads, others not even that, and no key makes a key", async () => {
  const refused = [
    () => createKey(audrey, { name: "mine", scopes: ["decide"] }),
    () => revokeKeys(audrey, { ids: ["any"] }),
    () => listKeyRows.show(ambit.as("ana")),
    () =>
      createKey(ambit.asKey("all", "decide", "audit", "records", "directory", "policy"), { name: "mine", scopes: ["decide"] }),
  ];
  for (const work of refused) expect((await refusalOf(work())).code).toBe("forbidden");
});

test("under four eyes, nobody makes themselves a key that applies policy", async () => {
  await ambit.load({ settings: { fourEyes: true } });
  expect((await refusalOf(createKey(sam, { name: "mine", scopes: ["write"] }))).problems[0]).toMatch(/^scopes: Four eyes is on/);
  expect((await createKey(sam, { name: "shop", scopes: ["decide"] })).scopes).toEqual(["decide"]);
  expect((await createKey(ambit.operator, { name: "deploy", scopes: ["policy"] })).scopes).toEqual(["policy"]);
});

import { expect, test } from "vitest";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { activateVersion, deleteVersion, endVersion, expireVersion, newVersion } from "./change-versions";
import { describeVersions } from "./describe-versions";

const ambit = await openSharedTestAmbit();
const permission = (id: string, more = {}) => ({ id, kind: "role", process: "item", rules: [{ level: "view" }], ...more });
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    { id: "ana", employee: true },
  ],
  records: [{ type: "erp.item", id: "I1", fields: { company: "100" } }],
  permissions: [
    ...["A", "B", "C", "D", "HELD"].map((id) => permission(id)),
    permission("B", { version: 2, from: "2026-06-01" }),
    permission("OLD-DRAFT", { status: "draft" }),
    permission("OLD-DRAFT", { version: 2 }),
    permission("COVER", { kind: "assigned-rule", expired: true }),
  ],
  authorizations: [{ person: "ana", permissions: ["HELD"] }],
});
const sam = ambit.as("sam");
const of = (id: string, version = 1) => ({ collection: "permissions", id, version });
const described = async (id: string) => describeVersions(await snapshotNow(ambit.store), "permissions", { id });

test("an activated version is not in effect until it is applied, and the old one is", async () => {
  expect(await newVersion(sam, of("A"))).toBe(2);
  expect((await described("A"))[0]).toMatchObject({ badge: { text: "Draft" }, activation: { replaces: 1, supersedes: [] } });
  await activateVersion(sam, of("A", 2));
  expect(await described("A")).toMatchObject([
    { badge: { text: "Not applied" }, standing: "in-effect", pending: { by: "sam" }, fixed: false },
    { badge: { text: "In effect" }, standing: "superseded", pending: undefined, fixed: true },
  ]);
  expect(await deleteVersion(sam, of("A", 2))).toEqual({ remaining: 1 });
  expect(await described("A")).toHaveLength(1);
});

test("says which scheduled version an activation would supersede", async () => {
  await newVersion(sam, of("B"));
  expect((await described("B"))[0]!.activation).toMatchObject({ replaces: 1, supersedes: [{ version: 2, from: "2026-06-01" }] });
});

test("sets and clears an end, and refuses one before the start or from a stale page", async () => {
  const { target } = (await described("C"))[0]!;
  await endVersion(sam, { ...target, to: "2026-12-31" });
  expect((await described("C"))[0]).toMatchObject({ to: "2026-12-31", pending: { change: "changed" } });
  expect((await refusalOf(expireVersion(sam, target))).code).toBe("stale");
  await endVersion(sam, { ...of("C"), to: "" });
  expect((await described("C"))[0]).toMatchObject({ to: undefined, pending: undefined });
  expect((await refusalOf(endVersion(sam, { ...of("B", 2), to: "2026-05-01" }))).problems).toEqual([
    "to: The end, 2026-05-01, is before the start, 2026-06-01.",
  ]);
});

test("an authorization's expiry waits for Apply", async () => {
  await expireVersion(sam, { collection: "authorizations", person: "ana", version: 1 });
  expect(await ambit.allows("ana view erp.item I1")).toBe(true);
  expect(describeVersions(await snapshotNow(ambit.store), "authorizations", { person: "ana" })).toMatchObject([
    { badge: { text: "In effect" }, outlook: "Expires once applied" },
  ]);
});

test("refuses what a version's state does not allow", async () => {
  expect((await refusalOf(deleteVersion(sam, of("D")))).message).toMatch(/is applied.*Expire it instead/);
  expect((await refusalOf(activateVersion(sam, of("D")))).message).toMatch(/already active/);
  expect((await refusalOf(activateVersion(sam, of("OLD-DRAFT")))).message).toMatch(/would never take effect/);
  expect((await refusalOf(expireVersion(sam, of("OLD-DRAFT")))).message).toMatch(/is a draft/);
  expect((await refusalOf(newVersion(sam, of("COVER")))).message).toMatch(/read-only/);
  expect(Object.values((await described("COVER"))[0]!.can)).not.toContain(true);
  expect((await refusalOf(newVersion(sam, of("D", 7)))).code).toBe("not-found");
  expect((await refusalOf(newVersion(sam, { collection: "permissions", person: "ana", version: 1 }))).code).toBe("invalid");
});

test.each(["audrey", "ana"])("%s changes no version", async (person) => {
  for (const change of [activateVersion, newVersion, expireVersion, endVersion, deleteVersion])
    expect((await refusalOf(change(ambit.as(person), of("D")))).code).toBe("forbidden");
});

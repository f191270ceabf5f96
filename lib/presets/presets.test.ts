import { expect, test } from "vitest";
import { checkEntries } from "@/lib/bundle/check-entries";
import { parse } from "@/lib/model/parse";
import { SCHEMAS } from "@/lib/model/schemas";
import { snapshotNow } from "@/lib/store/snapshot";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { installPresets } from "./install-presets";
import { SHIPPED, SHIPPED_PUTS } from "./shipped";
import { upgrade } from "./upgrade";

test("what is shipped would pass as an import", () => {
  expect(SHIPPED.processes.size).toBe(11);
  for (const { collection, entry } of SHIPPED_PUTS) expect(parse(SCHEMAS[collection], entry)).toEqual(entry);
  expect(checkEntries(SHIPPED, SHIPPED_PUTS)).toEqual([]);
});

test("an upgrade changes the rows that the customer left alone, and no other", () => {
  const row = (id, ...actions) => ({ id, actions });
  const old = { rows: [row("edited", "read"), row("deleted", "read"), row("kept", "read"), row("dropped", "read")] };
  const stored = { rows: [row("edited", "use"), row("kept", "read"), row("dropped", "read"), { actions: ["own"] }] };
  const shipped = { rows: [row("edited", "update"), row("deleted", "update"), row("kept", "update"), row("new", "read")] };
  expect(upgrade(old, stored, shipped)).toEqual({
    rows: [row("edited", "use"), row("kept", "update"), { actions: ["own"] }, row("new", "read")],
  });
});

test("an upgrade adds fields beside the customer's own, and never mixes two conditions", () => {
  expect(upgrade({ fields: { a: {} } }, { fields: { a: {}, own: {} } }, { fields: { a: { needs: "use" }, b: {} } })).toEqual({
    fields: { a: { needs: "use" }, b: {}, own: {} },
  });
  const when = { field: "a", in: ["2"] };
  expect(upgrade({ when: { field: "a", in: ["1"] } }, { when }, { when: { field: "b", in: ["1"] } })).toEqual({ when });
});

test("an upgrade is a revision of its own, so the past answers as it did", async () => {
  const ambit = await openTestAmbit("2026-03-02T09:00:00Z");
  await ambit.load({ people: [{ id: "audrey", roles: ["auditor"] }] });
  await installPresets(ambit.store);
  expect((await snapshotNow(ambit.store)).revision).toBe(2);

  ambit.setClock("2026-03-04T09:00:00Z");
  await installPresets(
    ambit.store,
    SHIPPED_PUTS.map((put) => (put.key === "core.keys" ? { ...put, entry: { ...put.entry, rows: [] } } : put)),
  );
  expect(await ambit.allows("audrey read console.keys any")).toBe(false);
  expect(await ambit.allows("audrey read console.keys any", { at: "2026-03-03" })).toBe(true);
});

import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { all } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { coversType, inCompanies, readerOf, ruleCondition } from "@/lib/engine/permissions/rules";
import { createKey } from "@/lib/keys/manage-keys";
import { COMMAND_LINE } from "@/lib/model/actor";
import { findAllowedRecords } from "@/lib/questions/find-allowed";
import { countRecords, findRecords } from "@/lib/store/find-records";
import { snapshotAt, snapshotNow } from "@/lib/store/snapshot";
import { closeStore, openStore } from "@/lib/store/store";
import { createTestDatabase, queryOnce } from "@/lib/store/testing/database";
import { openTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { Calendar } from "./calendar";
import { installSample } from "./install-sample";
import { isSample } from "./is-sample";
import { PERSONAS } from "./personas";
import { stepsUpTo } from "./timelines";

// Half a minute into a Monday in the sample's time zone, just after the clocks went forward.
const NOW = new Date("2026-03-29T22:00:30Z");
const calendar = new Calendar(NOW);

const url = await createTestDatabase();
await installSample(url, NOW);
const store = openStore(url, () => NOW);
afterAll(() => closeStore(store));
const now = await snapshotNow(store);
const types = [...now.world.types.values()].filter(({ governedBy }) => governedBy === "permissions");

const list = async (person: string, action: string, type: string, at?: string) =>
  (await findAllowedRecords({ store, actor: COMMAND_LINE }, { person, action, type: `erp.${type}`, at })).ids;
const records = (type: string, snapshot = now) => findRecords(snapshot, { type: `erp.${type}`, where: true });
const idsWhere = async (type: string, field: string, value: string) =>
  (await records(type)).filter((record) => valuesOf(record, field).includes(value)).map(({ id }) => id);
const history = (database: string) => queryOnce(database, "SELECT hash FROM audit_entry ORDER BY number");

describe("the data", () => {
  test("is about 200 people and 5,000 records, of every type", async () => {
    const counts = await Promise.all(types.map(({ id }) => countRecords(now, { type: id, where: true })));
    expect(Math.min(...counts)).toBeGreaterThanOrEqual(10);
    expect(Math.abs(counts.reduce((sum, count) => sum + count) - 5_000)).toBeLessThan(400);
    const emails = [...now.world.people.values()].filter(({ id }) => /^[EX]\d{4}$/.test(id)).map(({ email }) => email);
    expect(Math.abs(new Set(emails).size - 200)).toBeLessThan(10);
    for (const email of emails) expect(email).toMatch(/^[a-z-]+\.[a-z-]+@(partner\.)?example\.com$/);
  });

  test("has 18 months of history, up to now", async () => {
    const { _min, _max } = await store.db.revision.aggregate({ _min: { at: true }, _max: { at: true } });
    expect(_min.at!.toISOString().slice(0, 10)).toBe("2024-09-27");
    expect(NOW.getTime() - _max.at!.getTime()).toBe(60_000);
  });

  test("has no step later than now, on any day or hour", () => {
    for (let hours = 0; hours < 7 * 27; hours += 27) {
      const instant = new Date(Date.parse("2027-10-27T00:00:00Z") + hours * 3_600_000);
      expect(stepsUpTo(instant).filter(({ at }) => at >= instant)).toEqual([]);
    }
  });

  test("names a buyer of the order's own office", async () => {
    const then = await snapshotAt(now, calendar.day(-505));
    const orders = await records("purchase-order", then);
    expect(orders.length).toBeGreaterThan(20);
    const offices = orders.map((order) => then.world.people.get(valuesOf(order, "buyer")[0]!)!.department);
    expect(offices).toEqual(orders.map((order) => valuesOf(order, "purchaseOffice")[0]));
  });

  test("has permissions for every process, whose rules match records", async () => {
    const { world } = now;
    const permissions = [...world.permissions.values()];
    expect(new Set(permissions.map(({ process }) => process)).size).toBe(11);
    const anyonesOwn = [...world.people.keys(), ...(await records("department")).map(({ id }) => id), "VALVES"];
    for (const permission of permissions) {
      for (const rule of permission.rules) {
        let matches = 0;
        for (const type of types.filter((each) => coversType(world, permission, each))) {
          const reader = readerOf(world, type);
          const where = all([
            inCompanies(world, permission.companies, reader.company),
            ruleCondition(rule, reader, () => anyonesOwn),
          ]);
          matches += await countRecords(now, { type: type.id, where });
        }
        expect(matches, `${permission.id} ${rule.attribute}`).toBeGreaterThan(0);
      }
    }
  });

  test("leaves three changes pending", () => {
    expect(now.state.pending.size).toBe(3);
  });
});

describe("the personas", () => {
  test("exist, and no title is part of another", () => {
    for (const { id, title } of PERSONAS) {
      expect(now.world.people.has(id)).toBe(true);
      expect(PERSONAS.filter((other) => other.title.toLowerCase().includes(title.toLowerCase()))).toHaveLength(1);
    }
  });

  test("the administrator and the auditor hold their roles, and no data permissions", async () => {
    expect(["E0001", "E0002"].map((id) => now.world.people.get(id)!.roles)).toEqual([["security-admin"], ["auditor"]]);
    for (const id of ["E0001", "E0002"]) expect(await list(id, "view", "purchase-order")).toEqual([]);
  });

  test("the buyer modifies her office's orders, but for the confidential ones", async () => {
    const ofOffice = await idsWhere("purchase-order", "purchaseOffice", "PUR-NL");
    const confidential = await idsWhere("purchase-order", "orderType", "Confidential");
    const reached = await list("E0003", "modify", "purchase-order");
    expect(reached).toEqual(ofOffice.filter((id) => !confidential.includes(id)));
    expect(reached.length).toBeGreaterThan(100);
    expect(reached.length).toBeLessThan(ofOffice.length);
  });

  test("the buyer uses some of what she sees, in at most nine types", async () => {
    for (const type of ["business-partner", "item"]) {
      const used = await list("E0003", "use", type);
      expect(used.length).toBeGreaterThan(2);
      expect(used.length).toBeLessThan((await list("E0003", "view", type)).length);
    }
    const seen = await Promise.all(types.map(({ id }) => list("E0003", "view", id.replace("erp.", ""))));
    expect(seen.filter((ids) => ids.length).length).toBeLessThanOrEqual(9);
  });

  test("the project manager modifies his own projects and sees more", async () => {
    const own = await list("E0004", "modify", "project");
    expect(own).toEqual(await idsWhere("project", "projectManager", "E0004"));
    expect(own.length).toBeGreaterThan(2);
    expect((await list("E0004", "view", "project")).length).toBeGreaterThan(own.length);
  });

  test("the clerk works in three of his site's four warehouses, and cannot change them", async () => {
    expect(await list("E0005", "view", "warehouse")).toEqual(["WH-120001", "WH-120002", "WH-120003"]);
    expect(await list("E0005", "modify", "warehouse")).toEqual([]);
    expect((await list("E0005", "modify", "warehouse-order")).length).toBeGreaterThan(20);
  });

  test("the controller only views, and only one enterprise unit", async () => {
    expect(await list("E0006", "view", "sales-order")).toEqual(await idsWhere("sales-order", "enterpriseUnit", "VALVES"));
    expect(await list("E0006", "modify", "sales-order")).toEqual([]);
  });
});

describe("the story", () => {
  const on = (offset: number) => calendar.day(offset);
  const emergency = calendar.workday(-45);
  test.each([
    ["a past cover", "E0003 modify purchase-order PO-130001", on(-110), on(0)],
    ["a running cover", "E0017 modify purchase-order PO-300001", on(0), on(11)],
    ["a cover that expired early", "E0018 modify sales-order SO-300001", on(-56), on(-45)],
    ["a move to sales", "E0011 modify purchase-order PO-110001", on(-190), on(0)],
    ["a leaver", "E0009 modify purchase-contract PC-200001", on(-80), on(0)],
    ["a deleted person", "E0010 view warehouse WH-110001", on(-400), on(0)],
    ["the merger", "E0012 view business-partner SUP-120001", on(-260), on(-280)],
    ["a supplier's new buyer", "E0003 use business-partner SUP-110001", on(0), on(calendar.lastSpring - 4)],
    ["an emergency", "E0015 modify sales-order SO-110001", `${emergency}T14:10`, `${emergency}T14:16`],
    ["a future version", "E0019 view invoice INV-110001", on(30), on(29)],
  ])("%s changes the answer", async (_event, question, allowedAt, deniedAt) => {
    const [person, action, type, id] = question.split(" ") as [string, string, string, string];
    expect(await list(person, action, type, allowedAt)).toContain(id);
    expect(await list(person, action, type, deniedAt)).not.toContain(id);
  });
});

describe("installing", () => {
  test("does nothing to a complete sample", async () => {
    const before = await history(url);
    await installSample(url);
    expect(await history(url)).toEqual(before);
  });

  test("resumes after a failure, on a later day and in two processes at once, with the same history", async () => {
    const other = await createTestDatabase();
    await queryOnce(other, "ALTER TABLE revision ADD CONSTRAINT interrupt CHECK (number < 60)");
    await expect(installSample(other, NOW)).rejects.toThrow(/interrupt/);
    expect(await history(other)).toHaveLength(59);
    await queryOnce(other, "ALTER TABLE revision DROP CONSTRAINT interrupt");
    await Promise.all([installSample(other), installSample(other)]);
    expect(await history(other)).toEqual(await history(url));
  });

  test("refuses to finish a sample that was written to meanwhile", async () => {
    const other = await createTestDatabase();
    await queryOnce(other, "ALTER TABLE revision ADD CONSTRAINT interrupt CHECK (number < 4)");
    await expect(installSample(other, NOW)).rejects.toThrow(/interrupt/);
    await queryOnce(other, "ALTER TABLE revision DROP CONSTRAINT interrupt");
    const meddler = openStore(other);
    onTestFinished(() => closeStore(meddler));
    await createKey({ store: meddler, actor: COMMAND_LINE }, { name: "Mine", scopes: ["decide"] });
    expect((await refusalOf(installSample(other))).message).toMatch(/something else has been stored/);
  });

  test("refuses a real installation, and leaves it as it is", async () => {
    const real = await openTestAmbit();
    const before = await history(real.url);
    expect((await refusalOf(installSample(real.url))).message).toMatch(/real installation/);
    expect(await history(real.url)).toEqual(before);
    expect(await isSample(real.store)).toBe(false);
  });
});

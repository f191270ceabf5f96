import { describe, expect, test } from "vitest";
import { rowsOf } from "@/lib/audit/testing/company";
import { explainAccess } from "@/lib/explain/explain-access";
import { applyChanges } from "@/lib/policy/apply-changes";
import { checkAccess } from "@/lib/questions/check-access";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { findDuring } from "./choices";
import { accessChanges } from "./list-access-changes";
import { duringPeriod } from "./list-during-period";
import { FIRM, order, procurement } from "./testing/firm";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const loadAt = (instant, bundle) => (ambit.setClock(instant), ambit.load(bundle));
const merge = (type, id, fields) => ({ mode: "merge", records: [{ type, id, fields }] });
const emergency = { id: "1", person: "cy", kind: "support-user", access: "full" };

await ambit.load({ ...FIRM, people: [...FIRM.people, { id: "audrey", roles: ["auditor"] }] });
await loadAt("2026-03-10T13:05:00Z", { systemAdministration: [emergency] });
await loadAt("2026-03-10T13:15:00Z", { systemAdministration: [{ ...emergency, active: false }] });
ambit.setClock("2026-03-20T08:00:00Z");
await ambit.import(
  {
    permissions: [procurement("COVER", [{ level: "modify", attribute: "purchaseOffice", values: ["NORTH"] }])],
    authorizations: [{ person: "ben", permissions: [{ id: "COVER", from: "2026-03-29", to: "2026-03-29" }] }],
  },
  ambit.asKey("HR", "policy"),
);
await applyChanges(ambit.operator);
await loadAt("2026-04-02T10:00:00Z", merge("erp.purchase-order", "PO1", { purchaseOffice: "SOUTH", amount: 123456 }));
await loadAt("2026-04-03T10:00:00Z", { records: [order("PO4", "NORTH")], remove: [{ type: "erp.purchase-order", id: "PO2" }] });
await loadAt("2026-04-04T10:00:00Z", merge("shop.category", "saws", { parent: "toys" }));
await loadAt("2026-04-05T10:00:00Z", merge("plm.object", "gear", { state: "released" }));
await loadAt("2026-04-06T10:00:00Z", { groups: [{ id: "buyers", name: "Buyers", members: ["ana", "cy"] }] });
await loadAt("2026-04-07T10:00:00Z", { mode: "merge", people: [{ id: "ana", to: "2026-05-31" }] });

const audrey = ambit.as("audrey");
const PO1 = { type: "erp.purchase-order", record: "PO1" };
const period = (asked) => duringPeriod.show(audrey, { from: "2026-03-03", ...asked });
const changes = (asked) => accessChanges.show(audrey, { from: "2026-03-03", ...asked });

describe("during a period", () => {
  test("ten minutes are found, and a day of 23 hours, each with what began and ended it", async () => {
    const report = await period({ ...PO1, to: "2026-03-31" });
    expect(report.statement.answer).toBe("3 people: 1 throughout, and 2 for part of it.");
    expect(rowsOf(report, "person", "from", "until", "lasted")).toEqual([
      "Ben Buyer (ben) | 2026-03-29 00:00:00 | 2026-03-30 00:00:00 | Partly (23 hours)",
      "Cy Support (cy) | 2026-03-10 14:05:00 | 2026-03-10 14:15:00 | Partly (10 minutes)",
      "Ana Buyer (ana) | 2026-03-03 00:00:00 | 2026-03-31 23:59:59 | Throughout (28 days 23 hours)",
    ]);
    const [ben, cy] = rowsOf(report, "began", "ended");
    expect(ben).toMatch(/COVER began.*By itself.* \| .*COVER ended.*By itself/);
    expect(cy).toMatch(/full access was added.*Command line.* \| .*was switched off/);
  });

  test("what ends at the first instant was not held within, and what begins at the last was", async () => {
    const people = async (from, to) => rowsOf(await period({ ...PO1, from, to }), "person");
    expect(await people("2026-03-30", "2026-03-30")).toEqual(["Ana Buyer (ana)"]);
    expect(await people("2026-03-10T14:00", "2026-03-10T14:05")).toEqual(["Cy Support (cy)", "Ana Buyer (ana)"]);
  });

  test("a period that runs on is a forecast", async () => {
    const report = await period({ ...PO1, action: "view", from: "2026-05-01", to: "2099-12-31" });
    expect(report.statement.cautions.map(({ title }) => title)).toEqual(["Forecast"]);
    expect(rowsOf(report, "until", "ended")[0]).toMatch(/^2026-06-01 00:00:00 \| The employment period of Ana Buyer ended/);
  });

  test("a deleted record is offered and answered for", async () => {
    const offered = await findDuring(audrey, { type: PO1.type, from: "2026-03-03", text: "po2" });
    expect(offered.map(({ value }) => value)).toEqual(["PO2"]);
    expect(rowsOf(await period({ ...PO1, record: "PO2", from: "2026-04-01" }), "ended")[0]).toMatch(
      /^Purchase order PO2 was deleted/,
    );
  });

  test("a file has the question, both ends and the revisions, and instants in UTC", async () => {
    const { bytes } = await duringPeriod.download(audrey, { ...PO1, from: "2026-03-03", to: "2026-03-31", format: "csv" });
    expect(new TextDecoder().decode(bytes)).toMatch(
      /PO1 \(Steel\)[^]*From,2026-03-03 00:00:00 \(Europe\/Amsterdam\)[^]*Revisions,\d+ to \d+[^]*2026-03-10T13:05:00.000Z,2026-03-10T13:15:00.000Z/,
    );
  });

  test("a period before history is unknown, and one that is backwards is no question", async () => {
    expect((await period({ ...PO1, from: "1066-10-14", to: "2001-01-01" })).statement.answer).toMatch(/^Unknown/);
    const backwards = { ...PO1, from: "2026-04-01", to: "2026-03-01" };
    expect(await period(backwards)).toMatchObject({ problem: "The period ends before it begins." });
    expect((await refusalOf(duringPeriod.download(audrey, { ...backwards, format: "csv" }))).code).toBe("invalid");
  });
});

describe("access changes", () => {
  test("a person's, newest first, with the change behind each", async () => {
    const report = await changes({ person: "ben", type: PO1.type });
    expect(rowsOf(report, "when", "change", "records", "because")).toEqual([
      "2026-04-06 12:00:00 | Lost | 3 purchase orders | Left group Buyers",
      "2026-04-06 12:00:00 | Lost | 2 purchase orders | Left group Buyers",
      "2026-04-02 12:00:00 | Gained | 1 purchase order | Purchase office changed on purchase order PO1 (Steel) (From North (NORTH) to South (SOUTH))",
      "2026-03-30 00:00:00 | Lost | 2 purchase orders | In the authorization of Ben Buyer, COVER ended",
      "2026-03-29 00:00:00 | Gained | 2 purchase orders | In the authorization of Ben Buyer, COVER began",
    ]);
    expect(JSON.stringify(report)).not.toMatch(/123456|987654|amount/i);
  });

  test("a count leads to its records", async () => {
    const { listing } = await changes({ person: "ben", type: PO1.type });
    const asked = Object.fromEntries(new URL(listing.rows.at(-1).cells.records.href, "http://localhost").searchParams);
    expect(rowsOf(await changes(asked), "record")).toEqual(["PO1 (Steel) (Purchase order)", "PO2 (Purchase order)"]);
    expect(rowsOf(await changes({ ...asked, size: "1", page: "2" }), "record")).toEqual(["PO2 (Purchase order)"]);
    expect((await changes({ ...asked, q: "steel" })).listing.total).toBe(1);
  });

  test("records that came and went are a list of their own", async () => {
    const report = await changes({ person: "ana", show: "created" });
    expect(rowsOf(report, "change", "because")).toEqual([
      "Gained | Purchase order PO4 was created",
      "Lost | Purchase order PO2 was deleted",
    ]);
  });

  test("moving a category moves the products below it", async () => {
    const rows = rowsOf(await changes({ person: "tom", type: "shop.product", show: "each" }), "change", "record", "because");
    expect(rows).toEqual([
      expect.stringMatching(
        /^Lost \| saw \(Hand saw\).* \| Parent.* changed on category saws \(Saws\) \(From Tools \(tools\) to Toys/,
      ),
    ]);
  });

  test("a group's are those of its members at the time, who share a row where the same happened", async () => {
    const report = await changes({ group: "buyers", type: "plm.object" });
    expect(rowsOf(report, "person", "change")).toEqual(["Ana Buyer (ana) | Gained", "Ben Buyer (ben) | Lost"]);
    expect(rowsOf(await changes({ group: "buyers", from: "2026-03-02", type: PO1.type, show: "created" }), "person")).toContain(
      "Ana Buyer (ana); Ben Buyer (ben)",
    );
  });

  test("who applied a change is told from who edited it", async () => {
    ambit.setClock("2026-04-08T10:00:00Z");
    await ambit.import({ authorizations: [{ person: "tom", permissions: ["COVER"] }] }, ambit.asKey("HR", "policy"));
    await applyChanges(ambit.operator);
    const [row] = rowsOf(await changes({ type: PO1.type, record: "PO4" }), "person", "because", "by");
    expect(row).toMatch(/^Tom Tools .* was applied \(Added COVER\) \| Command line \(Revision \d+; edited by API key HR\)$/);
  });

  test("one person and one record give a picture", async () => {
    const { picture } = await changes({ ...PO1, person: "ben", to: "2026-04-07" });
    expect(picture.lanes.map(({ label, bars }) => [label.split(/,| and/)[0], bars.length])).toEqual([
      ["View", 1],
      ["Use", 2],
    ]);
  });
});

test("the verdict and the closest miss of a past time come with a check that asks to explain", async () => {
  const question = { person: "ben", action: "modify", type: PO1.type, id: "PO1", at: "2026-03-30", explain: true };
  const [{ verdict, closest }] = await checkAccess(ambit.operator, { questions: [question] });
  expect([verdict, closest[0].kind]).toEqual(["nothing-allows", "not-in-effect"]);
  const report = await explainAccess.show(audrey, { ...question, record: "PO1" });
  expect(rowsOf(report, "effect", "text")[0]).toBe(`Came close | ${closest[0].text}`);
  expect(closest[0].text).toMatch(/COVER version 1 would allow it, but its line .* ended on 2026-03-29$/);
});

test("all are closed to whoever may not audit", async () => {
  for (const useCase of [duringPeriod.show, accessChanges.show, explainAccess.show, findDuring])
    expect((await refusalOf(useCase(ambit.as("ana"), { ...PO1, text: "" }))).code).toBe("forbidden");
});

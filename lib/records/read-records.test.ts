import { describe, expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { listRecordTypes } from "./list-record-types";
import { listRecords } from "./list-records";
import { searchOptions } from "./search-options";
import { showRecord } from "./show-record";
import { showEditRecordForm, showNewRecordForm } from "./show-record-form";
import { purchasing, staff } from "./testing/purchasing";
import { updateRecord } from "./update-record";

const ambit = await openSharedTestAmbit();
await ambit.load({ ...purchasing, people: [...purchasing.people, ...staff] });
await ambit.load({
  types: [{ id: "case", fields: { owner: { refers: "user" }, secret: { readNeeds: "inspect" } } }],
  privilegeTables: [
    {
      id: "cases",
      type: "case",
      rows: [
        { actions: ["read", "update"] },
        { actions: ["inspect"], roles: ["display"], when: { field: "owner", in: { person: "id" } } },
        { actions: ["inspect"], roles: ["security-admin"] },
      ],
    },
  ],
  records: [
    { type: "case", id: "C1", fields: { owner: "dora", secret: "zebra" } },
    { type: "case", id: "C2", fields: { owner: "guest", secret: "apple" } },
  ],
});

const type = "erp.purchase-order";
const [ana, dora, sam] = ["ana", "dora", "sam"].map(ambit.as);
const listed = async (input, caller = ana) => (await listRecords.show(caller, { type, ...input })).listing;
const ids = async (input, caller = ana) => (await listed(input, caller)).rows.map(({ id }) => id);
const exported = async (input, caller = ana) =>
  new TextDecoder().decode((await listRecords.download(caller, { type, format: "csv", ...input })).bytes);
const offered = async (field, more = {}, caller = ana) =>
  (await searchOptions(caller, { type, field, intent: "create", text: "", ...more })).map(({ value }) => value);

describe("a list", () => {
  test("holds what the person may view, each with their level", async () => {
    const { rows, total } = await listed({});
    expect(rows.map(({ id, cells }) => `${id} ${cellInWords(cells["*level"])}`)).toEqual([
      "PO1 Modify",
      "PO2 Modify",
      "PO4 View",
    ]);
    expect(total).toBe(3);
  });

  test.each([
    [{ q: "zinc" }, ["PO1"]],
    [{ q: "motors" }, []],
    [{ q: "north abe" }, ["PO2"]],
    [{ q: "sup-c" }, ["PO2"]],
    [{ q: "aardvark" }, []],
    [{ "f.businessPartner": "aardvark" }, []],
    [{ "f.purchaseOffice": "SOUTH" }, ["PO4"]],
    [{ "f.*level": "view" }, ["PO4"]],
    [{ sort: "-amount" }, ["PO2", "PO1", "PO4"]],
    [{ sort: "businessPartner" }, ["PO4", "PO2", "PO1"]],
    [{ size: "2", page: "2" }, ["PO4"]],
    [{ sort: "constructor", "f.nothing": "x", cols: "?", of: ["a", "b"] }, ["PO1", "PO2", "PO4"]],
  ])("answers %j", async (input, expected) => expect(await ids(input)).toEqual(expected));

  test("exports the same rows, and a hidden supplier by its code alone", async () => {
    const text = await exported({});
    expect(text.match(/PO\d/g)).toEqual(["PO1", "PO2", "PO4"]);
    expect(text).toContain("Zinc Works (A)");
    expect(text).toContain("SUP-C");
    expect(text).not.toContain("Aardvark");
  });

  test("of types counts only what may be seen, with followers under their process", async () => {
    const groups = await listRecordTypes(ana);
    expect(groups.find(({ heading }) => heading === "Requisition").types.map(({ id, count }) => [id, count])).toEqual([
      ["erp.requisition-line", 1],
      ["erp.requisition", 1],
    ]);
    expect(groups.map(({ heading }) => heading)).not.toContain("Sales");
  });

  test("is closed to an administrator without a permission, and absent for what is not stored", async () => {
    expect((await refusalOf(listed({}, sam))).code).toBe("forbidden");
    expect((await refusalOf(listed({ type: "console.policy" }, sam))).code).toBe("not-found");
  });
});

describe("a record's page", () => {
  test.each([showRecord, showEditRecordForm])("answers for a hidden record as for none (%#)", async (show) => {
    const hidden = await refusalOf(show(ana, { type, id: "PO3" }));
    expect(hidden.code).toBe("not-found");
    for (const id of ["PO9", "", "\0"]) expect(await refusalOf(show(ana, { type, id }))).toEqual(hidden);
  });

  test("links only to what may be viewed", async () => {
    const detail = async (id, label) => (await showRecord(ana, { type, id })).details.find((each) => each.label === label).value;
    expect(await detail("PO1", "Business partner")).toEqual([
      { text: "Zinc Works", note: "A", href: "/records/erp.business-partner/A" },
    ]);
    expect(await detail("PO2", "Business partner")).toEqual([{ text: "SUP-C" }]);
    expect(await detail("PO2", "Buyer")).toEqual([{ text: "Abe South", note: "zoe" }]);
  });

  test("says why, and what is missing for a task", async () => {
    const { access, may } = await showRecord(ana, { type, id: "PO4" });
    expect(access.reasons).toEqual([{ text: expect.stringContaining("PO4"), source: "Permission OWN-OFFICE, given to you" }]);
    expect(access.tasks[0]).toEqual({ label: "Approve", allowed: false, missing: ["Needs Use; you have View."] });
    expect(may).toEqual({ write: false, delete: false, print: true, audit: false });
    expect((await showRecord(ana, { type, id: "PO2" })).access.tasks.map(({ allowed }) => allowed)).toEqual([true, true]);
  });

  test("lists the records that follow it, and starts a new one only on a record in reach", async () => {
    const [lines] = (await showRecord(ana, { type: "erp.requisition", id: "R1" })).followers;
    expect([lines.listing.rows.map(({ id }) => id), lines.may.create]).toEqual([["R1-1"], true]);
    const startsOn = async (of) =>
      (await showNewRecordForm(ana, { type: "erp.requisition-line", of })).initial.values.requisition;
    expect([await startsOn("R1"), await startsOn("R2")]).toEqual(["R1", ""]);
    const { fields } = await showEditRecordForm(ana, { type: "erp.requisition-line", id: "R1-1" });
    expect(fields.filter(({ readOnly }) => readOnly).map(({ name }) => name)).toEqual(["requisition"]);
  });
});

test("a display-only screen shows orders, but neither prints, exports nor edits them", async () => {
  expect((await listRecords.show(dora, { type })).may).toMatchObject({ create: false, delete: false, print: false });
  const { access } = await showRecord(dora, { type, id: "PO1" });
  expect(access.actions.find(({ label }) => label === "Print").missing).toEqual([
    "Needs the screen level Print; yours is Display.",
  ]);
  for (const work of [
    () => exported({}, dora),
    () => showEditRecordForm(dora, { type, id: "PO1" }),
    () => showNewRecordForm(dora, { type }),
  ])
    expect((await refusalOf(work())).code).toBe("forbidden");
});

describe("a form", () => {
  test("starts with the only company and the person's own office", async () => {
    expect((await showNewRecordForm(ana, { type })).initial.values).toMatchObject({
      code: "",
      company: "100",
      purchaseOffice: "NORTH",
      buyer: "",
    });
  });

  test("keeps a hidden supplier, by code", async () => {
    const form = await showEditRecordForm(ana, { type, id: "PO2" });
    expect(form.fields.find(({ name }) => name === "businessPartner").known).toEqual([{ value: "hidden-id", label: "SUP-C" }]);
  });

  test("offers usable suppliers, and employees and departments", async () => {
    expect(await offered("businessPartner")).toEqual(["B", "A"]);
    expect(await offered("businessPartner", { text: "aardvark" })).toEqual([]);
    expect(await offered("buyer")).toEqual(["zoe", "ana", "audrey", "dora", "sam"]);
    expect(await offered("purchaseOffice")).toEqual(["NORTH", "SOUTH"]);
    expect(await offered("owner", { type: "case", intent: "write" }, ambit.as("guest"))).toEqual(["guest"]);
  });

  test.each(["dora", "audrey", "guest"])("offers nothing to %s, who may not write orders", async (person) => {
    for (const intent of ["create", "write"])
      expect((await refusalOf(offered("buyer", { intent }, ambit.as(person)))).code).toBe("forbidden");
  });
});

describe("a field with readNeeds", () => {
  const cases = { type: "case", cols: "secret,owner" };

  test("is nowhere without the right", async () => {
    const seen = [
      await listed(cases),
      await exported(cases),
      await showRecord(ana, { ...cases, id: "C1" }),
      await showEditRecordForm(ana, { ...cases, id: "C1" }),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/zebra|Secret/);
    const guess = (secret) => refusalOf(updateRecord(ana, { type: "case", id: "C1", startedFrom: 99, values: { secret } }));
    expect(await guess("zebra")).toEqual(await guess("wrong"));
  });

  test("shows only on the records where the right holds", async () => {
    expect((await listed(cases, dora)).rows.map(({ cells }) => cellInWords(cells.secret))).toEqual(["zebra", ""]);
  });

  test("is searched, filtered and sorted only by someone who may read it everywhere", async () => {
    const probe = (caller) =>
      Promise.all(
        [{ q: "apple" }, { "f.secret": "apple" }, { sort: "secret" }].map((input) => ids({ ...cases, ...input }, caller)),
      );
    expect(await probe(sam)).toEqual([["C2"], ["C2"], ["C2", "C1"]]);
    for (const caller of [ana, dora]) expect(await probe(caller)).toEqual([[], ["C1", "C2"], ["C1", "C2"]]);
  });
});

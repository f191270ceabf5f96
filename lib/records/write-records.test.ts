import { expect, test } from "vitest";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { createRecord } from "./create-record";
import { deleteRecords } from "./delete-records";
import { showRecord } from "./show-record";
import { showEditRecordForm } from "./show-record-form";
import { purchasing, staff } from "./testing/purchasing";
import { updateRecord } from "./update-record";

const ambit = await openSharedTestAmbit();
await ambit.load({ ...purchasing, people: [...purchasing.people, ...staff] });
await ambit.load({
  companies: [{ id: "200" }],
  roles: [{ id: "time", screens: { "erp.hours": "full" } }],
  people: [{ id: "tim", employee: true, roles: ["time"] }],
  systemAdministration: [{ id: "1", person: "sam", kind: "system-administrator", access: "full" }],
});

const type = "erp.purchase-order";
const [ana, sam] = ["ana", "sam"].map(ambit.as);
const order = (values, caller = ana) =>
  createRecord(caller, { type, values: { company: "100", purchaseOffice: "NORTH", ...values } });
const save = (id, values, caller = ana) => updateRecord(caller, { type, id, startedFrom: 1_000_000, values });
const formOf = (id) => showEditRecordForm(ana, { type, id });
const submit = (form, values) =>
  updateRecord(ana, { type, id: form.record.id, startedFrom: form.startedFrom, values: { ...form.initial.values, ...values } });

test("a hidden record is saved and deleted exactly like one that does not exist", async () => {
  for (const attempt of [(id) => save(id, { name: "Mine" }), (id) => deleteRecords(ana, { type, ids: ["PO1", id] })]) {
    const hidden = await refusalOf(attempt("PO3"));
    expect(hidden.code).toBe("not-found");
    expect(await refusalOf(attempt("PO9"))).toEqual(hidden);
  }
  expect(await ambit.list(`sam view ${type}`)).toEqual(["PO1", "PO2", "PO3", "PO4"]);
});

test("a record cannot be moved out of reach, nor one that is only viewed into it", async () => {
  expect((await refusalOf(save("PO1", { purchaseOffice: "SOUTH" }))).code).toBe("forbidden");
  expect((await refusalOf(save("PO4", { purchaseOffice: "NORTH" }))).code).toBe("forbidden");
  expect((await refusalOf(order({ code: "X", purchaseOffice: "SOUTH" }))).code).toBe("forbidden");
});

test("a buyer who may use suppliers A and B orders only from them, yet edits every order of their office", async () => {
  for (const businessPartner of ["D", "hidden-id", "nobody"]) {
    const problems = ["values.businessPartner: Business partner takes only what the person may use."];
    expect((await refusalOf(order({ code: "X", businessPartner }))).problems).toEqual(problems);
    expect((await refusalOf(save("PO1", { businessPartner }))).problems).toEqual(problems);
  }
  await submit(await formOf("PO2"), { name: " More seals " });
  expect((await formOf("PO2")).initial.values).toMatchObject({ name: "More seals", businessPartner: "hidden-id" });
  await save("PO2", { businessPartner: "B" });
  expect((await formOf("PO2")).initial.values.businessPartner).toBe("B");
});

test("a line cannot tell a hidden requisition from a missing one", async () => {
  const line = (requisition) => createRecord(ana, { type: "erp.requisition-line", values: { code: "R1-2", requisition } });
  for (const id of ["R2", "R9"])
    expect((await refusalOf(line(id))).problems).toEqual([`values.requisition: There is no requisition "${id}".`]);
  await line("R1");
  expect(await ambit.list("ana view erp.requisition-line")).toHaveLength(2);
});

test("a buyer's record gets a generated id, which never shows as its name", async () => {
  const { id } = await order({ code: "PO5", businessPartner: "A" });
  expect(id).toMatch(/^[\da-f-]{36}$/);
  await submit(await formOf(id), { code: "PO6" });
  expect(await showRecord(ana, { type, id })).toMatchObject({ code: "PO6", title: "PO6" });
  await deleteRecords(ana, { type, ids: [id] });
  expect((await refusalOf(showRecord(ana, { type, id }))).code).toBe("not-found");
});

test("an administrator's id is the code, or company/code where that is taken; nothing is overwritten", async () => {
  expect((await order({ code: "PO7" }, sam)).id).toBe("PO7");
  expect((await order({ code: "PO7", company: "200" }, sam)).id).toBe("200/PO7");
  expect((await refusalOf(order({ code: "PO7" }, sam))).problems).toEqual([
    "values.code: Another purchase order in company 100 has the code PO7.",
  ]);
});

test("bad input is refused beside its field", async () => {
  expect((await refusalOf(order({ code: " ", company: "999", colour: "red" }))).problems).toEqual([
    'values.colour: This form has no field "colour".',
    "values.code: Code is required.",
    'values.company: There is no company "999".',
  ]);
  expect((await refusalOf(order({ code: "X", date: "31/12" }))).problems).toEqual([
    'values.date: "31/12" is not a date. Write it as YYYY-MM-DD.',
  ]);
  for (const caller of [ana, sam])
    expect((await refusalOf(order({ code: "X".repeat(201) }, caller))).problems).toEqual([
      expect.stringMatching(/^values.code: /),
    ]);
});

test("a stale edit is refused with what changed, and an untouched form changes nothing", async () => {
  const form = await formOf("PO1");
  await submit(form, {});
  expect((await formOf("PO1")).startedFrom).toBe(form.startedFrom);
  await save("PO1", { businessPartner: "hidden-id" }, sam);
  expect(await refusalOf(submit(form, { status: "Open" }))).toMatchObject({
    code: "stale",
    problems: ['Business partner: It is now "SUP-C".'],
  });
});

test("deleting several is all or nothing, and names the one at fault", async () => {
  expect((await refusalOf(deleteRecords(ana, { type, ids: ["PO1", "PO4"] }))).problems).toEqual([
    "PO4: Your permissions do not let you delete this purchase order.",
  ]);
  expect(await ambit.allows(`ana view ${type} PO1`)).toBe(true);
});

test.each(["dora", "audrey"])("%s, with a display-only screen or as auditor, writes nothing", async (person) => {
  const caller = ambit.as(person);
  for (const work of [
    () => order({ code: "X" }, caller),
    () => save("PO1", { name: "X" }, caller),
    () => deleteRecords(caller, { type, ids: ["PO1"] }),
  ])
    expect((await refusalOf(work())).code).toBe("forbidden");
});

test("hours are closed until a role opens their screen", async () => {
  const hours = { type: "erp.hours", values: { code: "H1", employee: "tim", hours: "8" } };
  expect((await refusalOf(createRecord(ana, hours))).code).toBe("forbidden");
  const { id } = await createRecord(ambit.as("tim"), hours);
  expect((await showRecord(ambit.as("tim"), { type: "erp.hours", id })).access.level.text).toBe("Modify");
});

import { expect, test } from "vitest";
import { issuePasswordLink } from "@/lib/auth/one-time-links";
import { cellInWords } from "@/lib/listing/listing";
import { createRecord } from "@/lib/records/create-record";
import { deleteRecords } from "@/lib/records/delete-records";
import { showEditRecordForm, showNewRecordForm } from "@/lib/records/show-record-form";
import { purchasing, staff } from "@/lib/records/testing/purchasing";
import { updateRecord } from "@/lib/records/update-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { addMembers, removeMembers, searchGroups } from "./change-members";
import { listGroups } from "./list-groups";
import { listPeople } from "./list-people";
import { setDisabled } from "./set-disabled";
import { showDepartment } from "./show-department";
import { showGroup } from "./show-group";
import { showPerson } from "./show-person";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({
  ...purchasing,
  roles: [...purchasing.roles, { id: "helpdesk" }],
  people: [
    ...purchasing.people,
    ...staff,
    { id: "hal", name: "Hal Helpdesk", roles: ["helpdesk"] },
    { id: "left", to: "2026-03-01" },
    { id: "last-day", from: "2026-03-02", to: "2026-03-02" },
    { id: "soon", from: "2026-03-03" },
    { id: "off", disabled: true, to: "2026-03-01" },
  ],
  groups: [{ id: "BUYERS", name: "Buyers", members: ["ana"] }],
  authorizations: [
    ...purchasing.authorizations,
    { group: "BUYERS", version: 1, status: "active", permissions: [{ id: "SUPPLIERS" }] },
  ],
  privilegeTables: [{ id: "helpdesk", type: "user", rows: [{ roles: ["helpdesk"], actions: ["read", "create", "update"] }] }],
});

const [sam, audrey, ana, hal] = ["sam", "audrey", "ana", "hal"].map(ambit.as);
const save = (caller, id, values, more = {}) =>
  updateRecord(caller, { type: "user", id, startedFrom: 1_000_000, values, ...more });
const idsIn = ({ listing }) => listing.rows.map(({ id }) => id);

test("the status filter agrees with the status shown", async () => {
  const withStatus = async (status) =>
    (await listPeople.show(sam, { "f.*status": status })).listing.rows.map(
      ({ id, cells }) => `${id} ${cellInWords(cells["*status"])}`,
    );
  expect(await withStatus(["disabled", "left", "not-started"])).toEqual(["left Left", "off Disabled", "soon Not started"]);
  const active = await withStatus("active");
  expect(active).toContain("last-day Active");
  expect(active.filter((row) => !row.endsWith(" Active"))).toEqual([]);
});

test("a person sees only themselves, without groups or links to policy", async () => {
  expect(idsIn(await listPeople.show(ana, {}))).toEqual(["ana"]);
  expect(await refusalOf(showPerson(ana, { id: "sam" }))).toEqual(await refusalOf(showPerson(ana, { id: "nobody" })));
  expect(await showPerson(ana, { id: "ana" })).toMatchObject({ groups: undefined, links: { authorization: undefined } });
  expect((await refusalOf(listPeople.show(ana, { group: "BUYERS" }))).code).toBe("not-found");
});

test("an administrator's new person is an employee, keeps free fields, and cannot take an ID that exists", async () => {
  const { initial, fields } = await showNewRecordForm(sam, { type: "user", of: "SOUTH" });
  expect(fields.map(({ name }) => name).join(" ")).toBe("name code email phone employee department roles from to disabled");
  const form = {
    type: "user",
    values: { ...initial.values, name: "Nia", code: "nia", email: "nia@example.com" },
    free: [{ name: "Cost centre", values: ["42"] }],
  };
  await createRecord(sam, form);
  expect(await showPerson(sam, { id: "nia" })).toMatchObject({ employee: true, signIn: "not-invited" });
  expect(idsIn(await showDepartment(sam, { id: "SOUTH" }))).toEqual(["zoe", "nia"]);
  expect((await refusalOf(createRecord(sam, form))).problems).toEqual(["values.code: Another person has the ID nia."]);

  await save(sam, "nia", { phone: "1" });
  expect((await showEditRecordForm(sam, { type: "user", id: "nia" })).initial.free).toEqual(form.free);
  await save(sam, "nia", {}, { free: [] });
  expect((await showEditRecordForm(sam, { type: "user", id: "nia" })).initial.free).toEqual([]);
  expect((await refusalOf(save(sam, "nia", { from: "2026-02-02", to: "2026-02-01" }))).problems).toEqual([
    "values.to: The end, 2026-02-01, is before the start, 2026-02-02.",
  ]);
  await issuePasswordLink(sam, { person: "nia" });
  expect((await showPerson(sam, { id: "nia" })).signIn).toBe("invited");
});

test("nobody raises their own rights", async () => {
  const { fields, initial } = await showEditRecordForm(hal, { type: "user", id: "hal" });
  expect(fields.filter(({ readOnly }) => !readOnly).map(({ name }) => name)).toEqual(["name", "phone"]);
  expect(initial.free).toBeUndefined();
  for (const work of [
    () => save(ana, "ana", { roles: ["security-admin"] }),
    () => save(hal, "hal", { roles: ["helpdesk", "security-admin"] }),
    () => save(hal, "hal", { employee: true }),
    () => save(hal, "sam", { email: "hal@example.com" }),
    () => save(hal, "hal", {}, { free: [{ name: "clearance", values: ["top"] }] }),
    () => createRecord(hal, { type: "user", values: { name: "Twin", roles: ["security-admin"] } }),
    () => addMembers(ana, { group: "BUYERS", members: ["zoe"] }),
    () => setDisabled(sam, { id: "sam", disabled: true }),
  ])
    expect((await refusalOf(work())).code).toBe("forbidden");
  expect((await refusalOf(save(hal, "hal", {}, { free: [{ name: "roles", values: ["security-admin"] }] }))).code).toBe("invalid");
});

test("a delegated admin cannot choose an ID", async () => {
  expect((await refusalOf(createRecord(hal, { type: "user", values: { name: "Kim", code: "kim" } }))).code).toBe("invalid");
  const { initial } = await showNewRecordForm(hal, { type: "user" });
  const { id } = await createRecord(hal, { type: "user", values: { ...initial.values, name: "Kim" } });
  expect(id).toMatch(/^[\da-f-]{36}$/);
  expect((await showPerson(sam, { id })).employee).toBe(false);
});

test("an auditor reads everything, is offered nothing and is refused every write", async () => {
  const person = await showPerson(audrey, { id: "ana" });
  expect(person.groups).toMatchObject([{ id: "BUYERS", mayLeave: false }]);
  expect(person.may).toEqual({ changeStatus: false, resetPassword: false, join: false });
  const writes = [
    ["user", "zoe"],
    ["group", "BUYERS"],
    ["erp.department", "NORTH"],
  ].flatMap(([type, id]) => [
    () => createRecord(audrey, { type, values: { name: "X", code: "X" } }),
    () => updateRecord(audrey, { type, id, startedFrom: 0, values: { name: "X" } }),
    () => deleteRecords(audrey, { type, ids: [id] }),
  ]);
  for (const work of [
    ...writes,
    () => addMembers(audrey, { group: "BUYERS", members: ["audrey"] }),
    () => removeMembers(audrey, { group: "BUYERS", members: ["ana"] }),
    () => setDisabled(audrey, { id: "ana", disabled: true }),
    () => searchGroups(audrey, ""),
  ])
    expect((await refusalOf(work())).code).toBe("forbidden");
});

test("members come and go, a non-employee with a warning, and a rename keeps them", async () => {
  const form = await showEditRecordForm(sam, { type: "group", id: "BUYERS" });
  expect(await addMembers(sam, { group: "BUYERS", members: ["zoe"] })).toEqual({ warning: undefined });
  expect((await addMembers(sam, { group: "BUYERS", members: ["guest"] })).warning).toContain("Gus Guest");
  expect(await ambit.allows("zoe use erp.business-partner A")).toBe(true);
  await updateRecord(sam, {
    type: "group",
    id: "BUYERS",
    startedFrom: form.startedFrom,
    values: { ...form.initial.values, name: "All buyers" },
  });
  expect(idsIn(await showGroup(sam, { id: "BUYERS", q: "gus" }))).toEqual(["guest"]);
  await removeMembers(sam, { group: "BUYERS", members: ["zoe"] });
  expect(await ambit.allows("zoe use erp.business-partner A")).toBe(false);
  expect((await listGroups.show(sam, {})).listing.rows[0].cells["*members"]).toBe(2);
});

test("someone whom policy names is not deleted, but can be disabled", async () => {
  expect(await refusalOf(deleteRecords(sam, { type: "user", ids: ["dora"] }))).toMatchObject({
    message: expect.stringContaining("Disable"),
    problems: [expect.stringMatching(/^Dora Display: .*still named by .*authorization/i)],
  });
  await setDisabled(sam, { id: "dora", disabled: true });
  expect(await ambit.allows("dora view erp.purchase-order PO1")).toBe(false);
  await deleteRecords(sam, { type: "user", ids: ["guest"] });
  expect(idsIn(await showGroup(sam, { id: "BUYERS" }))).toEqual(["ana"]);
});

test("the last security administrator who can sign in stays", async () => {
  expect((await refusalOf(save(sam, "sam", { roles: [] }))).code).toBe("conflict");
  await ambit.store.db.password.create({ data: { person: "sam", hash: "any" } });
  await save(sam, "zoe", { roles: ["security-admin"] });
  for (const work of [
    () => save(sam, "sam", { roles: [] }),
    () => save(sam, "sam", { email: "" }),
    () => deleteRecords(sam, { type: "user", ids: ["sam"] }),
    () => setDisabled(ambit.as("zoe"), { id: "sam", disabled: true }),
  ])
    expect((await refusalOf(work())).code).toBe("conflict");
  await ambit.store.db.password.create({ data: { person: "zoe", hash: "any" } });
  await save(sam, "sam", { roles: [] });
  expect(await ambit.allows("sam read user zoe")).toBe(false);
});

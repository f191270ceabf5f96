import { describe, expect, test } from "vitest";
import { documentsOf } from "@/lib/engine/permissions/rules";
import { applyChanges } from "@/lib/policy/apply-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { newVersion } from "@/lib/versions/change-versions";
import { comparePermission } from "./compare-permission";
import { listPermissions } from "./list-permissions";
import { openNewPermission, openPermission } from "./open-editor";
import { companiesForm, NEW_RULE } from "./permission-form";
import { previewRules } from "./preview-rules";
import { savePermission } from "./save-permission";
import { searchEmployees, searchValues } from "./search-values";
import { showPermission } from "./show-permission";

const ORDER = "erp.purchase-order";
const order = (id: string, company: string, fields = {}) => ({
  type: ORDER,
  id,
  name: `Order ${id}`,
  fields: { company, ...fields },
});
const role = (id: string, more = {}) => ({ id, kind: "role", process: "procurement", documents: [ORDER], ...more });
const OWN_OFFICE = { level: "modify", attribute: "purchaseOffice", own: true };

const ambit = await openSharedTestAmbit();
await ambit.load({
  companies: [{ id: "100" }, { id: "200" }, { id: "300" }],
  companySets: [{ id: "EU", name: "Europe", companies: ["100", "300"] }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    { id: "ana", name: "Ana", employee: true, department: "D1" },
    { id: "ben", name: "Ben", employee: true, department: "D2" },
    { id: "guest", name: "Guest" },
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["ben"] }],
  records: [
    { type: "erp.department", id: "D1", name: "Steel" },
    { type: "erp.department", id: "D2", name: "Paint" },
    order("PO1", "100", { purchaseOffice: "D1", buyer: "ben", orderType: "stock" }),
    order("PO2", "100", { purchaseOffice: "D1", orderType: "rush" }),
    order("PO3", "200", { purchaseOffice: "D2", orderType: "service" }),
    order("PO4", "300"),
  ],
  permissions: [
    role("BUYER", { rules: [OWN_OFFICE] }),
    role("LATER", { rules: [OWN_OFFICE] }),
    role("LATER", { version: 2, from: "2026-06-01" }),
    role("MIXED", {
      status: "draft",
      companies: { from: "100" },
      rules: [
        { level: "none", active: false, attribute: "purchaseOffice", values: ["D1", ""] },
        { level: "use", attribute: "purchaseOrder", to: "PO2" },
      ],
    }),
  ],
  authorizations: [{ group: "buyers", permissions: ["BUYER"] }],
});
const [sam, audrey, ana] = ["sam", "audrey", "ana"].map(ambit.as);

const rule = (more: object) => ({ ...NEW_RULE, ...more });
const reach = (companies?: Parameters<typeof companiesForm>[0]) => ({
  process: "procurement",
  documents: [ORDER],
  companies: companiesForm(companies),
});
const blank = async (more = {}) => ({ ...(await openNewPermission(sam, {})).form, ...reach(), ...more });
const formOf = async (id: string, version?: number) => (await openPermission(sam, { id, version })).editor.form;
const preview = async (written: object, more: object = {}, person?: string) =>
  (await previewRules(sam, { ...reach(), ...more, rules: [{ rule: rule(written), person }] }))[0]!;

describe("counts", () => {
  test.each([
    [{}, undefined, "View all purchase orders", 4, 4],
    [{}, { set: "EU" }, "View all purchase orders", 3, 3],
    [{ way: "values", attribute: "purchaseOffice", values: ["D1"], blank: true }, undefined, "is Steel or blank", 3, 4],
    [{ way: "values", attribute: "orderType", values: ["service"] }, ["100"], "order type is service", 0, 2],
    [{ way: "range", attribute: "purchaseOrder", from: "PO2" }, { to: "200" }, "code is PO2 or after", 2, 3],
  ])("%j in companies %j", async (written, companies, words, matching, total) => {
    expect(await preview(written, reach(companies))).toEqual({
      sentence: expect.stringContaining(words),
      counts: [{ of: "purchase orders", matching, total }],
    });
  });

  test("a rule of the employee is tried as the chosen one, else a holder, else someone for whom it matches", async () => {
    const own = { way: "own", attribute: "purchaseOffice" };
    const tried = async (...asked: [object?, string?]) => {
      const { tried, counts } = await preview(own, ...asked);
      return [tried!.person.id, tried!.why, counts![0]!.matching];
    };
    expect(await tried({ permission: "BUYER" })).toEqual(["ben", "holder", 1]);
    expect(await tried(reach(["100"]))).toEqual(["ana", "example", 2]);
    expect(await tried({}, "sam")).toEqual(["sam", "chosen", 0]);
    expect(await ambit.list(`ben modify ${ORDER}`)).toHaveLength(1);
  });

  test("an unfinished rule says what it lacks", async () => {
    expect(await preview({ way: "values", attribute: "buyer" })).toEqual({ lacking: "Choose at least one value, or blank." });
    expect(await preview({}, { documents: [] })).toEqual({ lacking: "Choose at least one document." });
  });

  test("every attribute of every process can be searched and counted", async () => {
    const { processes } = (await openNewPermission(sam, {})).choices;
    const { world } = await snapshotNow(ambit.store);
    expect(processes).toHaveLength(11);
    for (const { value: process, attributes } of processes) {
      const whole = { ...reach(["100"]), process, documents: documentsOf(world, process) };
      for (const { value: attribute, own } of attributes) {
        expect(await searchValues(sam, { ...whole, attribute, text: "no such thing" })).toEqual([]);
        const { counts } = await preview({ attribute, way: own ? "own" : "values", values: ["x"] }, whole);
        expect(counts!.length, `${process} ${attribute}`).toBeGreaterThan(0);
      }
    }
  }, 60_000);
});

test("pickers offer codes and names within the permission's companies", async () => {
  const search = (attribute: string, more = {}) => searchValues(sam, { ...reach(["100", "200"]), attribute, ...more });
  const values = async (attribute: string, more = {}) => (await search(attribute, more)).map(({ value }) => value);
  expect(await search("purchaseOrder", { text: "order po3" })).toEqual([{ value: "PO3", label: "PO3", note: "Order PO3" }]);
  expect(await values("purchaseOrder")).toEqual(["PO1", "PO2", "PO3"]);
  expect(await values("purchaseOrder", { company: "300" })).toEqual([]);
  expect(await values("orderType", { company: "100" })).toEqual(["rush", "stock"]);
  expect(await search("purchaseOffice", { text: "pain" })).toEqual([{ value: "D2", label: "Paint", note: "D2" }]);
  expect(await values("buyer")).toEqual(["ben", "ana", "audrey", "sam"]);
});

describe("saving", () => {
  test("a new permission is pending, and takes the suggested id", async () => {
    const rules = [rule({ way: "own", attribute: "buyer", values: ["left over"] })];
    expect(await savePermission(sam, await blank({ status: "active", rules }))).toMatchObject({ id: "ROLE-001", version: 1 });
    const { listing } = await listPermissions.show(audrey, { "f.standing": "Pending" });
    expect(listing.rows).toMatchObject([
      { cells: { standing: [{ text: "Not applied" }, { text: "Pending" }], pending: { text: "Pending" }, holders: 0 } },
    ]);
    expect(await formOf("ROLE-001")).toMatchObject({ rules: [{ way: "own", values: [] }] });
    expect((await blank()).id).toBe("ROLE-002");
  });

  test("an untouched form changes nothing", async () => {
    const form = await formOf("MIXED");
    await savePermission(sam, form);
    expect((await snapshotNow(ambit.store)).revision).toBe(form.startedFrom);
  });

  test("every fault is named at once, beside its field", async () => {
    const rules = [
      rule({ way: "values", attribute: "buyer" }),
      rule({ way: "range", attribute: "orderType", from: "b", to: "a" }),
      rule({ way: "values", attribute: "warehouse", values: ["W1"] }),
      rule({ way: "own", attribute: "orderType" }),
      rule({ way: "range", attribute: "buyer" }),
    ];
    const form = await blank({ id: " BUYER ", from: "2026-05-02", to: "2026-05-01", ...reach([]), rules });
    const fields = async (written: object) =>
      (await refusalOf(savePermission(sam, written))).problems.map((problem) => problem.split(":")[0]);
    expect(await fields(form)).toEqual([
      ...["id", "to", "companies.list"],
      ...["rules[0].values", "rules[1].to", "rules[2].attribute", "rules[3].way", "rules[4].from"],
    ]);
    expect(await fields(await blank({ ...reach({ from: "2", to: "1" }), documents: [] }))).toEqual(["documents", "companies.to"]);
    expect(await fields(await blank(reach(["999"])))).toEqual(["companies.list"]);
    expect(await fields(await blank({ id: "", process: "" }))).toEqual(["id", "process"]);
    expect(await fields({ ...(await formOf("BUYER")), description: "Other" })).toEqual(["description"]);
  });

  test("a stale edit is refused", async () => {
    const form = await formOf("MIXED");
    await savePermission(sam, { ...form, description: "First" });
    expect(await refusalOf(savePermission(sam, { ...form, description: "Second" }))).toMatchObject({
      code: "stale",
      problems: ['Description: It is now "First".'],
    });
  });

  test("superseding a scheduled version takes agreement", async () => {
    await newVersion(sam, { collection: "permissions", id: "LATER", version: 1 });
    const form = { ...(await formOf("LATER")), status: "active" };
    expect((await refusalOf(savePermission(sam, form))).problems).toEqual([expect.stringMatching(/^supersede: .*version 2/)]);
    expect(await savePermission(sam, { ...form, supersede: true })).toMatchObject({ version: 3, status: "active" });
  });
});

test("versions compare in words, and the past stays as it was", async () => {
  ambit.setClock("2026-03-10T09:00:00Z");
  await newVersion(sam, { collection: "permissions", id: "BUYER", version: 1 });
  const form = await formOf("BUYER");
  const values = Array.from({ length: 5000 }, (_, index) => `PO${index}`);
  const rules = [rule({ way: "values", attribute: "purchaseOrder", values }), ...form.rules];
  await savePermission(sam, { ...form, rules, status: "active" });
  await applyChanges(ambit.operator, {});
  await ambit.load({ records: [order("PO5", "100")] });

  const { lines } = await comparePermission(audrey, { id: "BUYER", before: "junk" });
  expect(lines.filter(({ change }) => change !== "same")).toEqual([
    { label: "Rule", change: "added", after: "View purchase orders whose code is PO0, PO1, PO2, PO3, PO4 or 4,995 more" },
  ]);
  expect((await preview(rules[0]!)).counts).toMatchObject([{ matching: 5, total: 5 }]);
  expect((await preview(rules[0]!, { at: "2026-03-05" })).counts).toMatchObject([{ matching: 4, total: 4 }]);
  expect(await showPermission(sam, { id: "BUYER" })).toMatchObject({
    info: { version: 2 },
    mayUpdate: true,
    listing: { rows: [{ cells: { holder: { text: "Buyers" }, standing: { text: "Assigned" } } }] },
  });
  expect(await showPermission(sam, { id: "BUYER", at: "2026-03-05" })).toMatchObject({
    versions: [{ version: 1, badge: { text: "In effect" } }],
    mayUpdate: false,
  });
  expect((await refusalOf(showPermission(sam, { id: "BUYER", version: "2", at: "2026-03-05" }))).code).toBe("not-found");
  expect((await refusalOf(showPermission(sam, { id: "BUYER", at: "soon" }))).code).toBe("invalid");
});

test("an auditor reads and cannot write; a buyer gets nothing", async () => {
  const input = { ...reach(), id: "BUYER", attribute: "buyer", rules: [], format: "csv" };
  const reads = [listPermissions.show, listPermissions.download, showPermission, comparePermission];
  for (const read of [...reads, previewRules, searchValues, searchEmployees]) {
    const given = reads.includes(read) ? { id: "BUYER", format: "csv" } : input;
    await expect(read(audrey, given)).resolves.toBeDefined();
    expect((await refusalOf(read(ana, given))).code).toBe("forbidden");
  }
  expect(await showPermission(audrey, { id: "BUYER" })).toMatchObject({ mayUpdate: false, mayAssign: false });
  for (const write of [savePermission, openNewPermission, openPermission])
    for (const caller of [audrey, ana]) expect((await refusalOf(write(caller, await blank()))).code).toBe("forbidden");
});

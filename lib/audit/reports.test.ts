import { describe, expect, test } from "vitest";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { findHoldersThen, findRecordsThen } from "./choices";
import { authorizedEmployees } from "./list-authorized-employees";
import { documentPermissions } from "./list-document-permissions";
import { permissionsOnDate } from "./list-permissions-on-date";
import { BUYER, COMPANY, ITEMS, rowsOf } from "./testing/company";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({ ...COMPANY, people: [...COMPANY.people, { id: "audrey", name: "Audrey", roles: ["auditor"] }] });
ambit.setClock("2026-04-01T10:00:00Z");
await ambit.load({
  people: [{ id: "ana", name: "Ana Married", employee: true }],
  permissions: [{ ...BUYER, version: 2, rules: [{ level: "use" }] }],
  records: [{ type: "erp.purchase-order", id: "PO3", fields: { company: "100" } }],
  remove: [
    { type: "erp.purchase-order", id: "PO2" },
    { type: "user", id: "ben" },
  ],
});
ambit.setClock("2026-05-01T10:00:00Z");
await ambit.load({
  settings: { processes: { project: { default: "view" }, sales: { enabled: false } } },
  companies: [{ id: "100", name: "Holland", enforced: false }],
});
ambit.setClock("2026-06-01T10:00:00Z");

const audrey = ambit.as("audrey");
const [MARCH, APRIL] = ["2026-03-31", "2026-04-30"];
const PO1 = { type: "erp.purchase-order", record: "PO1" };
const onDate = (input) => permissionsOnDate.show(audrey, input);
const whoCan = (input) => authorizedEmployees.show(audrey, input);
const reach = (input) => documentPermissions.show(audrey, input);
const csv = async (report, input) => new TextDecoder().decode((await report.download(audrey, { ...input, format: "csv" })).bytes);

describe("permissions on a date", () => {
  test("gives the names, versions and active rules of that time, and links to them as they were", async () => {
    const report = await onDate({ people: "ana", at: MARCH, "f.permission": "BUYER" });
    expect(report.statement.question).toBe("Which permissions were in effect for Ana Buyer (ana)?");
    expect(rowsOf(report, "level", "rule")).toEqual([
      "View | View all purchase orders",
      "Modify | Modify purchase orders whose buyer is the employee",
    ]);
    expect(report.listing.rows[0].cells).toMatchObject({
      permission: { href: "/permissions/BUYER?version=1&at=2026-03-31" },
      held: { text: "Group Buyers", href: "/authorizations/group/buyers?version=1&at=2026-03-31" },
      process: { note: "Purchase orders. Company set EU: 100, 200" },
    });
  });

  test("reads a time in the installation's zone", async () => {
    const versionAt = async (at) => rowsOf(await onDate({ groups: "buyers", at }), "permission")[0];
    expect(await versionAt("2026-04-01T11:59")).toBe("BUYER (Version 1)");
    expect(await versionAt("2026-04-01T12:00")).toBe("BUYER (Version 2)");
    expect((await onDate({ at: "2026-04-01T10:00:00Z" })).moment.at).toBe("2026-04-01T12:00");
  });

  test("says what overrode the rules, and who had nothing or did not exist", async () => {
    const report = await onDate({ people: ["ben", "dee", "eve", "guest", "root", "zoe"], at: APRIL });
    expect(rowsOf(report, "holder", "status", "level", "rule")).toEqual([
      "=Zoe (zoe) | Employee |  | No permissions",
      "ben | Did not exist then |  | No permissions",
      "Dee Disabled (dee) | Disabled (Denied everything) | Use (Overridden) | Use all purchase orders",
      "Eve Left (eve) | Outside employment (Denied everything. Employed until 2026-01-31) | Use (Overridden) | Use all purchase orders",
      "Guest (guest) | Not an employee (Only employees get data permissions) | Use (Overridden) | Use all purchase orders",
      "Root (root) | Full access (System Administration overrides every rule: System administrator, always) |  | No permissions",
    ]);
  });

  test("covers all employees of that time, or a group's members", async () => {
    const holders = async (input) => new Set(rowsOf(await onDate({ ...input, at: MARCH }), "holder"));
    expect(await holders({})).toContain("Ben Reader (ben)");
    expect((await holders({})).size).toBe(7);
    expect((await holders({ groups: "buyers" })).size).toBe(1);
    expect(await holders({ groups: "buyers", members: "true" })).toContain("Guest (guest)");
  });

  test("names the settings that opened data, only while they did", async () => {
    expect((await onDate({ at: APRIL })).statement.cautions).toEqual([]);
    expect((await onDate({})).statement.cautions[0].lines.toSorted()).toEqual([
      "Company 100 (Holland) not enforced: Modify on all its records for every employee",
      "Project has a default level: View for every employee where no rule matches",
      "Sales switched off: Modify on all its records for every employee",
    ]);
  });

  test("a forecast lets periods end", async () => {
    const rail = (at) => onDate({ people: "ana", at, "f.permission": "RAIL" });
    expect(rowsOf(await rail("2090-06-30"), "held")).toEqual([
      "Direct (Authorization version 1; this permission until 2090-06-30)",
    ]);
    expect((await rail("2090-07-01")).listing.total).toBe(0);
  });
});

describe("authorized employees", () => {
  test("counts those with access, and lists the refused apart", async () => {
    const report = await whoCan({ ...PO1, at: MARCH });
    expect(report.statement.answer).toBe(
      "3 people had access: 2 Modify, 1 View. Limited by a screen level: 1 of them. Explicitly refused, and not counted: 1 person.",
    );
    expect(report.listing.rows.map(({ id }) => id)).toEqual(await ambit.who("view erp.purchase-order PO1", { at: MARCH }));
    expect(rowsOf(report, "why")[0]).toBe(
      "Modify purchase orders whose buyer is the employee (BUYER version 1, rule 2, group Buyers. Matched company: 100 and buyer: Ana Buyer)",
    );
    expect(rowsOf(report, "why")[2]).toContain("System Administration gives full access");
    expect(rowsOf(await whoCan({ ...PO1, at: MARCH, show: "refused" }), "person", "level", "permission")).toEqual([
      "Cy Refused (cy) | No Permission | SECRET",
    ]);
  });

  test("shows a deleted record and person, the deciding fields only, and a screen level's cap", async () => {
    const report = await whoCan({ type: PO1.type, record: "PO2", at: MARCH });
    expect(report.statement.subject.facts).toContainEqual(["Buyer", "Ben Reader (ben)"]);
    expect(JSON.stringify(report)).not.toContain("987654");
    expect(rowsOf(report, "person", "level")).toContain(
      "Ben Reader (ben) | Modify (Screen level Display: cannot print, modify, create, delete, approve or release)",
    );
  });

  test("says when a record did not exist", async () => {
    expect((await whoCan({ type: PO1.type, record: "PO3", at: MARCH })).statement.answer).toBe("This record did not exist then.");
    expect((await whoCan({ type: PO1.type, record: "PO2" })).statement.answer).toContain("does not exist");
  });

  test("explains a line by the record it follows, and an open company", async () => {
    const line = await whoCan({ type: "erp.project-line", record: "L1", at: MARCH });
    expect(rowsOf(line, "why")[0]).toContain("Matched program: Rail on project P1");
    expect(line.statement.subject.facts).toContainEqual(["Program of the project", "Rail"]);
    const open = await whoCan(PO1);
    expect(open.counts).toEqual({ access: 4, refused: 0 });
    expect(open.statement.cautions[0].lines).toEqual([expect.stringContaining("Company 100")]);
  });

  test("gives each employee's rules and highest level in a process", async () => {
    const report = await whoCan({ process: "procurement", at: APRIL });
    expect(rowsOf(report, "person", "level", "permission")).toEqual([
      "Ana Married (ana) | Use | BUYER",
      "Cy Refused (cy) | Use | SECRET; BUYER",
      "Root (root) | Modify | ",
    ]);
    expect(rowsOf(report, "why")[0]).toBe("Use all purchase orders (BUYER version 2, rule 1, group Buyers. Company set EU)");
    expect((await whoCan({ process: "procurement", at: APRIL, q: "secret" })).listing.rows.map(({ id }) => id)).toEqual(["cy"]);
    expect(rowsOf(await whoCan({ process: "project" }), "level").slice(0, 2)).toEqual([
      "Modify (View in enforced companies)",
      "Modify (Use in enforced companies)",
    ]);
  });
});

describe("document permissions", () => {
  test("counts each type, and explains a page of one", async () => {
    const report = await reach({ person: "ana", at: MARCH });
    expect(report.kinds.map(({ label, count }) => `${count} ${label}`)).toEqual([
      "55 Items",
      "1 Projects",
      "1 Project lines",
      "2 Purchase orders",
    ]);
    expect(report.statement.answer).toBe("55 items.");
    expect(report.listing.rows).toHaveLength(50);
    expect((await reach({ person: "ana", at: MARCH, print: "all", page: "2" })).listing.rows).toHaveLength(55);
  });

  test("keeps to a minimum level and to fixed types", async () => {
    const asked = { person: "ana", at: MARCH, type: "erp.item" };
    expect(rowsOf(await reach({ ...asked, selection: "procurement" }), "code", "level")).toEqual(["PO1 | Modify", "PO2 | View"]);
    expect(rowsOf(await reach({ ...asked, selection: "procurement", level: "use" }), "code")).toEqual(["PO1"]);
    expect(rowsOf(await reach({ ...asked, selection: "projects" }), "code")).toEqual(["P1"]);
  });

  test("says why someone reached nothing", async () => {
    expect((await reach({ person: "dee" })).statement).toMatchObject({ answer: "0 records.", cautions: [{ title: "Disabled" }] });
    expect((await reach({ person: "ben" })).statement.answer).toBe("This person did not exist then.");
  });
});

test("pickers offer the people and records of that time", async () => {
  const labels = async (find, input) => (await find(audrey, input)).map(({ label }) => label);
  expect(await labels(findHoldersThen, { among: "people", text: "ben", at: MARCH })).toEqual(["Ben Reader"]);
  expect(await labels(findHoldersThen, { among: "people", text: "ben" })).toEqual([]);
  expect(await labels(findRecordsThen, { type: PO1.type, text: "", at: MARCH })).toEqual(["PO1 (Steel)", "PO2 (Bolts)"]);
  expect(await labels(findRecordsThen, { type: "console.audit", text: "" })).toEqual([]);
  for (const find of [findHoldersThen, findRecordsThen])
    expect((await refusalOf(find(ambit.as("ana"), {}))).code).toBe("forbidden");
});

describe.each([
  ["permissions on a date", permissionsOnDate, {}],
  ["a record", authorizedEmployees, PO1],
  ["a process", authorizedEmployees, { process: "item" }],
  ["document permissions", documentPermissions, { person: "ana", type: "erp.item" }],
])("the report on %s", (_name, report, asked) => {
  test("is for those who may audit", async () => {
    for (const ask of [report.show, report.download]) {
      expect((await refusalOf(ask(ambit.as("root"), { ...asked, format: "csv" }))).code).toBe("forbidden");
    }
  });

  test("heads its file with the question, the time, the revision and who asked", async () => {
    const file = await csv(report, { ...asked, at: MARCH, q: "a" });
    expect(file).toMatch(/Question,.*\?/);
    expect(file).toContain("As of,2026-03-31 23:59:59 (Europe/Amsterdam)\r\nRevision,2\r\n");
    expect(file).toContain("Asked by,Audrey (audrey)\r\nAsked at,2026-06-01 12:00:00 (Europe/Amsterdam)");
    expect(file).toContain("Only rows with,Search: a");
  });

  test("marks a forecast, and a time before history", async () => {
    expect(await csv(report, { ...asked, at: "2027-01-01" })).toContain("Forecast for,2027-01-01 23:59:59");
    const early = await report.show(audrey, { ...asked, at: "2026-03-01" });
    expect(early.statement.answer).toBe("Unknown: this is before history begins.");
    expect(early.statement.cautions[0].lines[0]).toContain("2026-03-02 10:00:00 (Europe/Amsterdam)");
    expect(early.listing.total).toBe(0);
  });

  test("refuses a time that is none", async () => {
    for (const at of ["2026-02-30", "soon", [MARCH, APRIL]]) {
      expect((await refusalOf(report.show(audrey, { ...asked, at }))).code).toBe("invalid");
    }
  });
});

test("refuses what is no type or process, and a file without a question", async () => {
  for (const asked of [
    { ...PO1, type: "user" },
    { ...PO1, type: "nothing" },
    { process: "constructor" },
    { ...PO1, record: "\0" },
  ]) {
    expect((await refusalOf(whoCan(asked))).code).toBe("invalid");
  }
  expect((await refusalOf(csv(authorizedEmployees, {}))).message).toBe("Choose a record or a process first.");
});

test("a file spells out long lists, and holds no formula", async () => {
  const file = await csv(permissionsOnDate, { at: MARCH });
  expect(file).toContain(ITEMS.slice(0, 55).join(", "));
  expect(file).toContain("'=Zoe");
});

import { expect, test } from "vitest";
import { exportFile } from "@/lib/exchange/export-file";
import { importFile } from "@/lib/exchange/import-file";
import { importRows, stored } from "@/lib/exchange/testing/tables";
import { showPermission } from "@/lib/permissions/show-permission";
import { formKey } from "@/lib/records/form-fields";
import { updateRecord } from "@/lib/records/update-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { changeHolders } from "./change-holders";
import { assignLinkedRole, createLinkedRoles } from "./link-roles";
import { listRoles } from "./list-roles";
import { listScreenLevels } from "./list-screen-levels";
import { setScreenLevels, showScreenLevelForm } from "./set-screen-levels";
import { showRole } from "./show-role";

const ambit = await openSharedTestAmbit();
await ambit.load({
  companies: [{ id: "100" }],
  roles: [
    { id: "PM", name: "Project manager" },
    { id: "ALL", name: "Namesake of a policy" },
  ],
  people: [
    { id: "sam", roles: ["security-admin"], email: "sam@example.com" },
    { id: "audrey", roles: ["auditor"] },
    { id: "ana", employee: true, roles: ["PM"] },
    { id: "ben", employee: true },
  ],
  records: [{ type: "erp.project", id: "P1", fields: { company: "100" } }],
  permissions: [{ id: "ALL", kind: "policy", process: "project", rules: [{ level: "modify" }] }],
  authorizations: [{ person: "ana", permissions: ["ALL"] }],
});
const [sam, audrey, ana] = ["sam", "audrey", "ana"].map(ambit.as);
const PROJECTS = formKey("erp.project");
const screensOf = async (id) => (await stored(sam, "roles", id)).screens ?? {};

test("a screen level locks at once, and unsetting it brings the default back", async () => {
  const { revision } = await showScreenLevelForm(sam, { id: "PM" });
  const set = (levels, startedFrom = revision, caller = sam) => setScreenLevels(caller, { id: "PM", startedFrom, levels });
  await set({ [PROJECTS]: "display" });
  expect([await ambit.allows("ana view erp.project P1"), await ambit.allows("ana print erp.project P1")]).toEqual([true, false]);
  const { rows } = (await listScreenLevels.show(audrey, { q: "Projects" })).listing;
  expect(rows.find(({ id }) => id === "erp.project").cells.role_PM.text).toBe("Display");

  expect(await refusalOf(set({ [PROJECTS]: "full" }))).toMatchObject({
    code: "stale",
    problems: ['Projects: It is now "Display".'],
  });
  expect((await refusalOf(set({ [PROJECTS]: "root" }, revision + 1))).problems[0]).toMatch(/^levels\./);
  expect((await refusalOf(set({ nowhere: "full" }, revision + 1))).problems[0]).toMatch(/^levels\.nowhere: /);
  expect((await refusalOf(set({}, revision + 1, audrey))).code).toBe("forbidden");
  expect((await refusalOf(listRoles.show(ana))).code).toBe("forbidden");

  await updateRecord(sam, {
    type: "role",
    id: "PM",
    startedFrom: revision + 1,
    values: { name: "Project manager", area: "erp" },
  });
  expect(await screensOf("PM")).toEqual({ "erp.project": "display" });

  await set({ [PROJECTS]: "" }, revision + 2);
  expect(await ambit.allows("ana print erp.project P1")).toBe(true);
});

test("a table sets the screens that it names, takes the ERP's words, and round-trips", async () => {
  await importRows(sam, undefined, [
    "AMS role,Description,Session,Authorization",
    "BUY,Buyer,Purchase orders,Insert/Modify/Print/Display",
    "BUY,,erp.invoice,No Authorization",
    "BUY,,Item,display",
  ]);
  await importRows(sam, "roles", ["Role,Screen,Level", "BUY,Items,"]);
  expect(await screensOf("BUY")).toEqual({ "erp.purchase-order": "insert", "erp.invoice": "none" });
  expect((await stored(sam, "roles", "BUY")).name).toBe("Buyer");

  const before = (await showScreenLevelForm(sam, { id: "BUY" })).revision;
  for (const format of ["csv", "xlsx"]) {
    const { bytes } = await exportFile(sam, { as: "roles", format });
    await importFile(sam, { file: { name: `roles.${format}`, bytes } });
  }
  expect((await showScreenLevelForm(sam, { id: "BUY" })).revision).toBe(before);
});

test("a bad table is refused whole, by row and column", async () => {
  const rows = ["Role,Screen,Level", "PM,Projects,Display", "PM,Project,Full", "PM,Projcts,Full", "PM,Items,Root", "PM,,Full"];
  const { problems } = await refusalOf(importRows(sam, "roles", rows));
  expect(problems).toEqual([
    expect.stringMatching(/^Row 3.*row 2 too/),
    expect.stringMatching(/^Row 4.*Did you mean Project/),
    expect.stringMatching(/^Row 5.*Root/),
    expect.stringMatching(/^Row 6.*Name the screen/),
  ]);
  expect(await screensOf("PM")).toEqual({});
  expect((await refusalOf(importRows(audrey, "roles", rows.slice(0, 2)))).code).toBe("forbidden");
});

test("a linked role is a draft with the same code and description, and holders get it only when it is assigned", async () => {
  const asked = { roles: ["PM", "ALL"], process: "project" };
  expect((await refusalOf(createLinkedRoles(audrey, asked))).code).toBe("forbidden");
  expect((await refusalOf(createLinkedRoles(sam, { ...asked, process: "" }))).problems).toEqual(["process: Choose a process."]);
  expect(await createLinkedRoles(sam, asked)).toMatchObject({ created: ["PM"], skipped: [{ id: "ALL" }] });
  expect((await createLinkedRoles(sam, asked)).created).toEqual([]);
  expect(await showPermission(sam, { id: "PM" })).toMatchObject({
    info: { description: "Project manager" },
    roleLink: { permission: { isInEffect: false }, lacking: [{ id: "ana" }] },
  });

  await changeHolders(sam, { role: "PM", people: ["ben"], holds: true });
  expect(await assignLinkedRole(sam, { id: "PM", people: ["ana", "audrey"] })).toEqual({ count: 1 });
  const { linking, listing } = await showRole(audrey, { id: "PM" });
  expect(linking.link).toMatchObject({ assigned: 0, pending: 1, lacking: [{ id: "ben" }], mayAssign: false });
  expect(listing.rows.map(({ id }) => id)).toEqual(["ana", "ben"]);
});

test("the last administrator keeps the role", async () => {
  await refusalOf(changeHolders(sam, { role: "security-admin", people: ["sam"], holds: false }));
  expect((await stored(sam, "people", "sam")).roles).toEqual(["security-admin"]);
});

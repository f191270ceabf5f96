import { expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import {
  administrationHistory,
  authorizationHistory,
  employeeGroupHistory,
  permissionHistory,
  personHistory,
} from "./list-history";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const [sam, sue, audrey] = ["sam", "sue", "audrey"].map(ambit.as);
const ITEMS = { id: "ITEMS", kind: "role", process: "item", rules: [{ level: "view" }] };
const SUPPORT = { id: "s1", person: "ana", kind: "support-user", access: "full" };
const STEPS = [
  () => ambit.import({ permissions: [{ ...ITEMS, version: 2, rules: [{ level: "use" }] }] }, sam),
  () => applyChanges(sue),
  () => ambit.import({ permissions: [{ ...ITEMS, version: 2, rules: [{ level: "use" }], expired: true }] }, sam),
  () => discardChanges(sue),
  () => ambit.import({ mode: "merge", people: [{ id: "ana", roles: ["auditor"], fields: { grade: "8" } }] }, sam),
  () => ambit.import({ groups: [{ id: "buyers", name: "Buyers", members: ["ben"] }] }, ambit.asKey("HR", "directory")),
  () => ambit.import({ systemAdministration: [SUPPORT] }, sam),
  () => ambit.import({ systemAdministration: [{ ...SUPPORT, active: false }] }, sue),
  () => ambit.import({ remove: [{ type: "user", id: "ben" }] }, sam),
];

await ambit.load({
  people: [
    ...["sam", "sue"].map((id) => ({ id, roles: ["security-admin"] })),
    { id: "audrey", roles: ["auditor"] },
    { id: "ana", name: "Ana", fields: { grade: "7" } },
    { id: "ben" },
  ],
  groups: [{ id: "buyers", name: "Buyers", members: ["ana"] }],
  permissions: [ITEMS, { ...ITEMS, id: "ITEMS@2" }],
  authorizations: [{ person: "ana", permissions: ["ITEMS"] }],
});
await ambit.import({ permissions: [{ ...ITEMS, id: "ITEMS@2", expired: true }] }).then(() => applyChanges(sam));
for (const [index, step] of STEPS.entries()) {
  ambit.setClock(`2026-03-1${index}T12:00:00Z`);
  await step();
}

const rowsOf = async (history, input = {}) =>
  (await history.show(audrey, input)).listing.rows.map(({ cells }) =>
    ["when", "who", "subject", "change", "what", "from", "to"].map((id) => cellInWords(cells[id])).join(" | "),
  );

test("a permission's history tells editing from applying and discarding, and compares a new version with the last", async () => {
  const rows = await rowsOf(permissionHistory, { id: "ITEMS" });
  expect(rows.slice(0, 7)).toEqual([
    "2026-03-13 12:00:00 | sue | Version 2 | Discarded | Status | Expired | Active",
    "2026-03-12 12:00:00 | sam | Version 2 | Edited | Status | Active | Expired",
    "2026-03-11 12:00:00 | sue | Version 2 (Compared with 1) | Applied | Rule | View all items | Use all items",
    "2026-03-11 12:00:00 | sue | Version 2 (Compared with 1) | Applied | Status |  | Active",
    "2026-03-10 12:00:00 | sam | Version 2 (Compared with 1) | Edited | Rule | View all items | Use all items",
    "2026-03-10 12:00:00 | sam | Version 2 (Compared with 1) | Edited | Status |  | Active",
    "2026-03-02 09:00:00 | Command line | Version 1 | Applied | Rule |  | View all items",
  ]);
  expect(rows.slice(7).every((row) => row.includes("Command line | Version 1"))).toBe(true);
});

test("an authorization's history names its lines", async () => {
  expect(await rowsOf(authorizationHistory, { kind: "person", id: "ana", q: "ITEMS" })).toEqual([
    "2026-03-02 09:00:00 | Command line | Version 1 | Applied | Permission |  | ITEMS",
  ]);
});

test("a person's history has their fields, their groups and System Administration", async () => {
  const rows = await rowsOf(personHistory, { id: "ana" });
  expect(rows[0]).toBe("2026-03-17 12:00:00 | sue | System Administration (Full access) | Changed | Active | Yes | No");
  expect(rows.filter((row) => /03-1[45]/.test(row))).toEqual([
    "2026-03-15 12:00:00 | API key HR | Buyers (buyers) | Left | Member | Ana (ana) | ",
    "2026-03-14 12:00:00 | sam | Person | Changed | Grade | 7 | 8",
    "2026-03-14 12:00:00 | sam | Person | Changed | Roles |  | Auditor",
  ]);
});

test("group history has each joining and leaving, a deleted person's too", async () => {
  expect(await rowsOf(employeeGroupHistory)).toEqual([
    "2026-03-18 12:00:00 | sam | Buyers (buyers) | Left | Member | ben | ",
    "2026-03-15 12:00:00 | API key HR | Buyers (buyers) | Joined | Member |  | ben",
    "2026-03-15 12:00:00 | API key HR | Buyers (buyers) | Left | Member | Ana (ana) | ",
    "2026-03-02 09:00:00 | Command line | Buyers (buyers) | Created | Name |  | Buyers",
    "2026-03-02 09:00:00 | Command line | Buyers (buyers) | Joined | Member |  | Ana (ana)",
  ]);
});

test("System Administration history can be filtered and exported", async () => {
  const { bytes } = await administrationHistory.download(audrey, { format: "csv", "f.who": "sue" });
  expect(new TextDecoder().decode(bytes)).toMatch(
    /To\r\n2026-03-17 12:00:00,sue,Ana \(ana\) \(Full access\),Changed,Active,Yes,No\r\n$/,
  );
});

test("history is for those who may audit, not even for the person themselves", async () => {
  await ambit.load({ people: [{ id: "cy" }] });
  for (const history of [permissionHistory, authorizationHistory, personHistory, employeeGroupHistory, administrationHistory]) {
    expect((await refusalOf(history.show(ambit.as("cy"), { id: "cy", kind: "person" }))).code).toBe("forbidden");
  }
  expect((await refusalOf(permissionHistory.show(audrey, { id: "NEVER" }))).code).toBe("not-found");
});

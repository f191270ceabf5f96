import { expect, test } from "vitest";
import { BUYER, COMPANY } from "@/lib/audit/testing/company";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { showHome } from "./show-home";

const STAFF = [
  { id: "sam", roles: ["security-admin"] },
  { id: "audrey", roles: ["auditor"] },
];

test("the checklist follows the first steps, and goes once an authorization is applied", async () => {
  const ambit = await openTestAmbit();
  const done = async () => (await showHome(ambit.as("sam"))).policy.steps.map((step) => step.done);
  await ambit.load({ people: [STAFF[0]] });
  expect(await done()).toEqual([false, false, false, false, false, false]);
  await ambit.load({ groups: [{ id: "buyers", name: "Buyers" }] });
  await ambit.import({ permissions: [{ ...BUYER, companies: undefined, status: "draft" }] });
  expect((await showHome(ambit.as("sam"))).policy.steps.slice(2, 4)).toMatchObject([
    { title: "Add members to Buyers", href: "/groups/buyers", done: false },
    { title: "Activate your permission", href: "/permissions/BUYER", done: false },
  ]);
  await ambit.import(COMPANY);
  expect(await done()).toEqual([true, true, true, true, true, false]);
  expect((await showHome(ambit.as("sam"))).policy.pending.items).toContainEqual({
    text: "Authorization of Ana Buyer version 1",
    note: "Edited by Command line",
  });
  await ambit.load(COMPANY);
  expect(await done()).toEqual([]);
});

test("each person gets the parts that they have a right to", async () => {
  const ambit = await openTestAmbit();
  await ambit.load({ ...COMPANY, people: [...COMPANY.people, ...STAFF] });
  const auditor = await showHome(ambit.as("audrey"));
  expect(auditor).toMatchObject({ policy: undefined, audit: { since: "2026-03-02" }, records: [] });
  expect(auditor.audit.recent.items[0].note).toBe("2026-03-02 10:00 · Command line");
  expect(auditor.open.items.map(({ text }) => text)).toEqual([
    "System Administration: Modify on all records for Root (System administrator, always)",
  ]);
  expect(await showHome(ambit.as("cy"))).toMatchObject({
    policy: undefined,
    audit: undefined,
    open: undefined,
    records: [{ label: "Purchase orders", count: 1 }],
  });
  expect((await showHome(ambit.as("zoe"))).records).toEqual([]);
});

test("access ends soon only where nothing takes its place", async () => {
  const ambit = await openTestAmbit("2026-03-02T09:00:00Z");
  await ambit.load({
    people: [...STAFF, { id: "ana", employee: true }, { id: "ben", employee: true, to: "2026-03-02" }],
    groups: [{ id: "buyers", members: ["ana"] }],
    systemAdministration: [{ id: "1", person: "ana", kind: "support-user", access: "full", to: "2026-03-05" }],
    permissions: [
      { ...BUYER, companies: undefined, to: "2026-03-10" },
      { ...BUYER, companies: undefined, version: 2, from: "2026-03-11" },
      ...["COVER", "LATER"].map((id) => ({ id, kind: "role", process: "sales" })),
    ],
    authorizations: [
      { group: "buyers", permissions: ["BUYER"] },
      {
        person: "ana",
        permissions: [
          { id: "BUYER", to: "2026-03-04" },
          { id: "COVER", to: "2026-03-16" },
          { id: "LATER", to: "2026-03-17" },
        ],
      },
    ],
  });
  expect((await showHome(ambit.as("sam"))).policy.ending.items.map(({ text, note }) => `${text}: ${note}`)).toEqual([
    "Employment, and with it all access: ben · last day 2026-03-02",
    "Full access by System Administration: ana · last day 2026-03-05",
    "Permission COVER: ana · last day 2026-03-16",
  ]);
});

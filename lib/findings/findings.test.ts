import { expect, test } from "vitest";
import { showHome } from "@/lib/home/show-home";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { listFindings } from "./list-findings";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const sam = ambit.as("sam");
const item = (id, productType = "BOLT", company = "1") => ({ type: "erp.item", id, fields: { company, productType } });
const rule = (...values) => ({ attribute: "productType", values, level: "view" });
const permission = (id, rules, more = {}) => ({ id, kind: "role", process: "item", rules, ...more });
const exception = (id, more = {}) => permission(id, [rule("BOLT")], { kind: "assigned-rule", ...more });
const ownOrders = permission("OWN", [{ attribute: "buyer", own: true, level: "view" }], { process: "procurement" });

const found = async (kind) =>
  (await listFindings.show(sam, { "f.kind": kind })).listing.rows.map(
    ({ cells, href }) => `${cellInWords(cells.subject)}: ${cellInWords(cells.detail)} ${href}`,
  );
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a new installation has no findings", async () => {
  await ambit.load({ people: [{ id: "sam", roles: ["security-admin"] }] });
  expect((await listFindings.show(sam)).listing.total).toBe(0);
  await ambit.load({
    companies: [{ id: "1" }, { id: "2" }],
    roles: [{ id: "clerk", name: "Clerk" }],
    people: [
      { id: "ana", name: "Ana", employee: true },
      { id: "lee", name: "Lee", employee: true, to: "2026-03-01", roles: ["clerk"] },
      { id: "clean", disabled: true },
      { id: "starter", employee: true, from: "2026-06-01", roles: ["auditor"] },
    ],
    groups: [{ id: "old", name: "Old", members: ["lee"] }],
    systemAdministration: [{ id: "S", person: "lee", kind: "support-user", access: "full" }],
    permissions: [
      permission("MIXED", [rule("BOLT"), rule("GOLD"), { ...rule("LEAD"), active: false }]),
      permission("ELSEWHERE", [rule("BOLT")], { companies: ["2"] }),
      permission("SPARE", [rule("BOLT")]),
      permission("LATER", [rule("BOLT")]),
      permission("OLD", [rule("BOLT")]),
      permission("DRAFT", [rule("TIN")], { status: "draft" }),
      ownOrders,
      ...[exception("FOREVER"), exception("SOON", { to: "2026-03-16" }), exception("BYLINE")],
    ],
    authorizations: [
      {
        person: "ana",
        permissions: [
          "MIXED",
          "ELSEWHERE",
          "OWN",
          "FOREVER",
          "SOON",
          { id: "BYLINE", to: "2026-03-17" },
          { id: "LATER", from: "2026-09-01" },
        ],
      },
      { person: "lee", permissions: ["MIXED"] },
      { group: "old", permissions: ["OLD"] },
    ],
    privilegeTables: [
      {
        id: "own",
        type: "organization",
        rows: [
          { roles: ["clerk"], actions: ["read"] },
          { actions: ["read"], when: { field: "country", in: ["AQ"] } },
          { actions: ["read"], when: { field: "id", in: { person: "organization" } } },
        ],
      },
    ],
    lifecycles: [
      {
        id: "part",
        states: [
          {
            id: "draft",
            entries: [
              { who: { person: "lee" }, accesses: "all" },
              { who: { group: "old" }, accesses: ["read"] },
              { who: "public", accesses: ["read"], when: { field: "project", in: ["Apollo"] } },
              { who: "owner", accesses: ["read"], when: { field: "project", in: ["Gemini"] } },
            ],
          },
        ],
      },
    ],
    masks: [{ person: "lee", accesses: ["read"] }],
    records: [item("I1")],
  });
  await ambit.load({
    records: [{ type: "plm.object", id: "O", fields: { lifecycle: "part", state: "draft", project: "Gemini", owner: "ana" } }],
    grants: [{ id: "G", type: "plm.object", record: "O", grantor: "ana", grantee: { person: "lee" }, accesses: ["read"] }],
  });
});

test("leavers are listed with all that they still hold", async () => {
  expect(await found("Held by a leaver")).toEqual(
    [
      "still has full access by System Administration. /system-administration/S",
      "is still authorized for MIXED. /authorizations/person/lee",
      "is still in the group Old. /groups/old",
      "still has the role Clerk. /people/lee",
      "still has a mask. /masks/lee",
      "still has 1 grant. /grants?q=Lee",
      "is still named in: Lifecycle Part, state Draft. /lifecycles/part?state=draft",
    ].map((what) => `Lee (lee): Left on 2026-03-01, and ${what}`),
  );
});

test("what nobody holds, what has no end, and what ends within 14 days", async () => {
  expect((await found("Held by nobody")).sort()).toEqual(
    like(
      /OLD: It is assigned, but reaches no/,
      /SPARE: It is assigned to nobody/,
      /^Lifecycle Part.*Old/,
      /^Privilege table own: Row 1 is for Clerk/,
    ),
  );
  expect(await found("No end")).toEqual([
    "Assigned rule FOREVER: Assigned to Ana with no last day. /permissions/FOREVER?version=1",
  ]);
  expect(await found("Ends soon")).toEqual(like(/^Permission SOON: Last day 2026-03-16, for Ana/));
  ambit.setClock("2026-03-03T09:00:00Z");
  expect(await found("Ends soon")).toEqual(like(/SOON/, /BYLINE/));
});

test("a rule of any kind matches nothing until a record does", async () => {
  expect((await found("Matches nothing")).sort()).toEqual(
    like(
      /ELSEWHERE/,
      /MIXED.*GOLD/,
      /OWN: No record matches, for any holder/,
      /^Lifecycle Part.*Apollo/,
      /^Privilege table own.*row 2.*AQ/,
    ),
  );
  await ambit.load({
    records: [
      item("I2", "GOLD"),
      item("I3", "BOLT", "2"),
      { type: "erp.purchase-order", id: "PO", fields: { company: "1", buyer: "ana" } },
    ],
  });
  expect(await found("Matches nothing")).toEqual(like(/^Privilege table/, /^Lifecycle/));
});

test("many rules are tried at once, with the same answer", async () => {
  const rules = Array.from({ length: 100 }, (_, index) => rule(`T${index}`));
  await ambit.load({
    permissions: [permission("MANY", rules)],
    records: rules.flatMap(({ values: [type] }, index) => (index === 7 ? [] : item(`M${index}`, type))),
  });
  expect((await found("Matches nothing")).filter((text) => /^Auth/.test(text))).toEqual(like(/MANY.*T7\b/));
});

test("the home page counts them, for those who maintain policy", async () => {
  expect((await showHome(sam)).policy.findings.map(({ count }) => count)).toEqual([7, 1, 2, 3, 5]);
  expect((await refusalOf(listFindings.show(ambit.as("ana")))).code).toBe("forbidden");
});

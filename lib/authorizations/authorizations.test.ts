import { expect, test } from "vitest";
import { cellInWords, textsOf } from "@/lib/listing/listing";
import { applyChanges } from "@/lib/policy/apply-changes";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { newVersion } from "@/lib/versions/change-versions";
import { assignPermissions } from "./assign-permissions";
import { compareAuthorizations } from "./compare-authorizations";
import { listAuthorizations } from "./list-authorizations";
import { previewAssignment } from "./preview-assignment";
import { saveAuthorization } from "./save-authorization";
import { searchHolders, searchPermissions } from "./search-options";
import { showAuthorization } from "./show-authorization";
import { showAuthorizationForm, showNewAuthorization } from "./show-forms";

const ambit = await openSharedTestAmbit();
const permission = (id: string, more = {}) => ({
  id,
  kind: "role",
  process: "item",
  rules: [{ level: "view", attribute: "item", values: [id] }],
  ...more,
});
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    ...["ana", "ben", "cy", "dee", "eve", "flo", "gus"].map((id) => ({ id, employee: true })),
    { id: "guest", name: "Gil Guest" },
  ],
  groups: [{ id: "team", name: "Team", members: ["eve", "guest"] }],
  records: ["A", "B", "C"].map((id) => ({ type: "erp.item", id, fields: { company: "100" } })),
  permissions: [
    ...["A", "B", "C"].map((id) => permission(id)),
    permission("DRAFT", { status: "draft" }),
    permission("LATER", { from: "2027-01-01" }),
    permission("OVER", { to: "2026-01-01" }),
    permission("COVER", { kind: "assigned-rule", expired: true }),
  ],
  authorizations: [
    ...["ana", "ben", "gus"].map((person) => ({ person, permissions: ["A"] })),
    ...["ben", "gus"].map((person) => ({ person, version: 2, from: "2026-06-01", permissions: ["B"] })),
    { person: "cy", expired: true, permissions: ["A"] },
    {
      person: "dee",
      permissions: ["A", "DRAFT", "LATER", "OVER", "COVER", { id: "B", from: "2026-04-01" }, { id: "C", to: "2026-02-01" }],
    },
    { group: "team", permissions: ["A"] },
  ],
});
ambit.setClock("2026-03-05T09:00:00Z");
const sam = ambit.as("sam");
const show = (id: string, more = {}) => showAuthorization(sam, { kind: "person", id, ...more });
const counts = (rows) => rows.map(({ cells }) => `${textsOf(cells.permission)}: ${textsOf(cells.counts)}`);
const assign = async (id: string, line: object, more = {}) =>
  assignPermissions(sam, { kind: "person", id, permissions: [line], startedFrom: (await show(id)).revision, ...more });

test("one more permission makes one new version that keeps the others, and waits for Apply", async () => {
  await assign("ana", { id: "B" });
  expect(await assign("ana", { id: "C", to: "2026-03-31" })).toMatchObject({ href: "/authorizations/person/ana?version=2" });
  expect(counts((await show("ana", { version: "2" })).direct)).toEqual(["A: Not applied", "B: Not applied", "C: Not applied"]);
  expect(await ambit.list("ana view erp.item")).toEqual(["A"]);
  expect(cellInWords((await show("ana")).direct[0]!.cells.counts)).toBe("Yes");
  await applyChanges(sam);
  expect(await ambit.list("ana view erp.item")).toEqual(["A", "B", "C"]);
  expect((await refusalOf(assign("ana", { id: "B", to: "2026-04-01" }))).message).toBe("ana already has B.");
  const { lines } = await compareAuthorizations(sam, { kind: "person", id: "ana" });
  expect(lines.filter(({ change }) => change !== "same").map(({ after }) => after)).toEqual(["B", "C (until 2026-03-31)"]);
});

test("the past shows what was applied then, read-only", async () => {
  const then = await show("ana", { at: "2026-03-03" });
  expect(then).toMatchObject({ mayUpdate: false, versions: [{ version: 1 }] });
  expect(counts(then.direct)).toEqual(["A: Yes"]);
});

test("a scheduled version is carried over, and the form says so first", async () => {
  expect((await previewAssignment(sam, { kind: "person", id: "ben" })).effects[1]).toMatch(/supersedes version 2.*as version 4/);
  await assign("ben", { id: "C" });
  await applyChanges(sam);
  expect(await ambit.list("ben view erp.item")).toEqual(["A", "C"]);
  expect(await ambit.list("ben view erp.item", { at: "2026-06-01" })).toEqual(["B", "C"]);
});

test("what has expired does not come back with a new permission", async () => {
  await assign("cy", { id: "B" });
  await applyChanges(sam);
  expect(await ambit.list("cy view erp.item")).toEqual(["B"]);
});

test("says of each line whether it counts, and why not", async () => {
  const { direct } = await show("dee");
  expect(counts(direct)).toEqual([
    "A: Yes",
    "DRAFT: Draft",
    "LATER: Not started",
    "OVER: Ended",
    "COVER: Expired",
    "B: Not started",
    "C: Ended",
  ]);
  expect(cellInWords(direct[0]!.cells.rules)).toMatch(/^View items whose code is A/);
});

test("someone without an authorization still shows what they inherit, and a non-employee warns", async () => {
  const [eve, guest] = [await show("eve"), await show("guest")];
  expect(eve).toMatchObject({ info: undefined, warnings: [], inherited: [{ href: "/authorizations/group/team" }] });
  expect([counts(eve.inherited[0]!.rows), counts(guest.inherited[0]!.rows)]).toEqual([["A: Yes"], ["A: No"]]);
  expect(guest.warnings[0]!.title).toBe("Gil Guest is not an employee");
  expect((await previewAssignment(sam, { kind: "group", id: "team" })).warning!.text).toMatch(/Gil Guest/);
});

test("a first version takes its own status and period; bad lines are refused at their row", async () => {
  const problems = async (line: object, more = {}) => (await refusalOf(assign("flo", line, more))).problems;
  expect(await problems({ id: "NOPE" })).toEqual(['permissions[0].id: There is no permission "NOPE".']);
  expect(await problems({ id: "COVER" })).toEqual([expect.stringMatching(/^permissions\[0\].id: .* has expired/)]);
  expect(await problems({ id: "A" }, { first: { from: "2026-05-01", to: "2026-04-01" } })).toEqual([
    expect.stringMatching(/^first.to: /),
  ]);
  await assign("flo", { id: "A" }, { first: { status: "draft", from: "2026-05-01" } });
  expect((await show("flo")).info).toMatchObject({ version: 1, status: "draft", from: "2026-05-01" });
  expect((await refusalOf(assign("flo", { id: "B" }, { startedFrom: 1 }))).code).toBe("stale");
  expect((await searchPermissions(sam, { text: "over" })).map(({ value }) => value)).toEqual(["OVER"]);
});

test("saving as active over a scheduled version needs a confirmation, and an applied version is fixed", async () => {
  await newVersion(sam, { collection: "authorizations", person: "gus", version: 1 });
  const { entry, revision: startedFrom } = await showAuthorizationForm(sam, { kind: "person", id: "gus" });
  const values = { ...entry, status: "active", startedFrom };
  expect((await refusalOf(saveAuthorization(sam, values))).message).toMatch(/supersedes version 2 \(scheduled for 2026-06-01\)/);
  expect((await refusalOf(saveAuthorization(sam, { ...values, version: 2, from: "2026-06-01" }))).message).toMatch(
    /Make a new version/,
  );
  await saveAuthorization(sam, { ...values, supersede: true });
  expect((await refusalOf(saveAuthorization(sam, { ...values, supersede: true }))).code).toBe("stale");
});

test("the list finds holders by any of their permissions, and by what is pending", async () => {
  const ids = async (query: object) => (await listAuthorizations.show(sam, query)).listing.rows.map(({ id }) => id);
  expect(await ids({ q: "COVER" })).toEqual(["person:dee"]);
  expect(await ids({ "f.pending": "Pending" })).toEqual(["person:flo", "person:gus"]);
  expect(await ids({ "f.kind": "Group" })).toEqual(["group:team"]);
});

test("junk in a URL gives a default or a refusal", async () => {
  expect(await showNewAuthorization(sam, { person: ["a", "b"], permission: ["A", "NOPE"] })).toMatchObject({
    chosen: undefined,
    permissions: [{ value: "A" }],
  });
  expect((await show("ana", { version: "x" })).info!.version).toBe(2);
  for (const [junk, code] of [
    [{ kind: "cat" }, "not-found"],
    [{ version: "9" }, "not-found"],
    [{ at: "soon" }, "invalid"],
  ] as const)
    expect((await refusalOf(show("ana", junk))).code).toBe(code);
});

test("an auditor only reads, and a buyer gets nothing", async () => {
  const input = { kind: "person", id: "ana", format: "csv" };
  for (const write of [
    assignPermissions,
    saveAuthorization,
    previewAssignment,
    searchHolders,
    searchPermissions,
    showNewAuthorization,
    showAuthorizationForm,
  ])
    for (const person of ["audrey", "ana"]) expect((await refusalOf(write(ambit.as(person), input))).code).toBe("forbidden");
  for (const read of [listAuthorizations.show, listAuthorizations.download, showAuthorization, compareAuthorizations])
    expect((await refusalOf(read(ambit.as("ana"), input))).code).toBe("forbidden");
  expect(await showAuthorization(ambit.as("audrey"), input)).toMatchObject({ mayUpdate: false, preview: undefined, name: "ana" });
});

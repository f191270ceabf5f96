import { expect, test } from "vitest";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { activateVersion } from "@/lib/versions/change-versions";
import { copyPermissions } from "./copy-permissions";
import { openCopy } from "./open-copy";
import { previewCopy } from "./preview-copy";
import { searchDepartments } from "./search-departments";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const ITEMS = ["A", "B", "C", "G", "OWN", "POL", "X"];
const permission = (id: string, more = {}) => ({
  ...{ id, kind: "role", process: "item", rules: [{ level: "view", attribute: "item", values: [id] }] },
  ...more,
});
const OWNERS = ["add", "swap", "part", "plan", "ends", "busy", "draft", "late", "moved", "needy"];
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    ...["src", "leaver", "new", "heir", "member", "E10", "E2", "E9", "e3", ...OWNERS].map((id) => ({ id, employee: true })),
    { id: "in", employee: true, department: "D1" },
    { id: "left", employee: true, department: "D1", to: "2026-01-31" },
    { id: "guest", department: "D1" },
  ],
  groups: [
    { id: "team", members: ["src"] },
    { id: "crew", members: ["member"] },
  ],
  records: [
    ...ITEMS.map((id) => ({ type: "erp.item", id, fields: { company: "100" } })),
    ...["D1", "D2"].map((id) => ({ type: "erp.department", id, name: `Office ${id}` })),
  ],
  permissions: [
    ...["A", "B", "C", "G", "OWN"].map((id) => permission(id)),
    permission("POL", { kind: "policy" }),
    permission("X", { kind: "assigned-rule", expired: true }),
    { id: "SALES", kind: "role", process: "sales", rules: [{ level: "none" }] },
  ],
  authorizations: [
    { person: "src", permissions: ["A", { id: "B", to: "2026-04-10" }, { id: "C", to: "2026-02-01" }, "X"] },
    { person: "leaver", to: "2026-03-31", permissions: ["A", "POL", "SALES"] },
    { group: "team", permissions: ["G"] },
    ...OWNERS.map((person) => ({
      person,
      to: person === "ends" ? "2026-04-15" : undefined,
      permissions: person === "part" ? ["OWN", "POL", "SALES"] : ["OWN"],
    })),
    ...["plan", "swap"].map((person) => ({ person, version: 2, from: "2026-04-20", permissions: ["POL"] })),
  ],
});
const sam = ambit.as("sam");
const APRIL = { from: "2026-04-01", to: "2026-04-30" };
const to = (...list: string[]) => ({ source: "person:src", people: { list }, apply: true });
const sees = async (person: string, at?: string) => (await ambit.list(`${person} view erp.item`, { at })).join(" ");
const pending = async () => [...(await snapshotNow(ambit.store)).state.pending.values()].map(({ entry }) => entry);
async function copy(input: object) {
  const preview = await previewCopy(sam, input);
  await copyPermissions(sam, { ...input, seen: preview.fingerprint });
  return preview;
}

test("added lines hold for the period and no longer than their own; the target's own outlast them", async () => {
  const { targets, notes } = await copy({ ...to("add", "new"), ...APRIL });
  expect(targets).toMatchObject([
    { name: "add", gains: ["A", "B"], loses: [], keeps: ["OWN"] },
    { name: "new", gains: ["A", "B"], keeps: [] },
  ]);
  expect(notes.join()).toMatch(/Expired assigned rules are skipped: X.*skipped: C/);
  const days = ["2026-03-31", "2026-04-01", "2026-04-11", "2026-04-30", "2026-05-01"];
  expect(await Promise.all(days.map((day) => sees("add", day)))).toEqual(["OWN", "A B OWN", "A OWN", "A OWN", "OWN"]);
  expect(await Promise.all(days.map((day) => sees("new", day)))).toEqual(["", "A B", "A", "A", ""]);
});

test("the same copy again changes nothing, and says so", async () => {
  const input = { ...to("add"), ...APRIL };
  expect((await previewCopy(sam, input)).targets).toMatchObject([{ outcome: "unchanged" }]);
  expect((await refusalOf(copy(input))).message).toMatch(/Nothing was copied/);
});

test("adding keeps a future version, and says where an ending one cuts the copy short", async () => {
  const { targets } = await copy({ ...to("plan", "ends"), ...APRIL });
  expect(targets.map(({ notes }) => notes)).toEqual([
    ["Their authorization is not in effect from 2026-04-16 to 2026-04-30, so this gives nothing then."],
    ["Version 2, which starts on 2026-04-20, is kept and gets the copy too."],
  ]);
  expect([await sees("plan", "2026-04-19"), await sees("plan", "2026-04-20"), await sees("plan", "2026-05-01")]).toEqual([
    "A OWN",
    "A POL",
    "POL",
  ]);
  expect(await sees("ends", "2026-04-16")).toBe("");
});

test("replacing ends the target's own when the period starts, and names the version that it supersedes", async () => {
  const input = { ...to("swap"), ...APRIL, mode: "replace" };
  const [target] = (await copy(input)).targets;
  expect(target).toMatchObject({ gains: ["A", "B"], loses: ["OWN"], keeps: [] });
  expect(target!.notes.join()).toMatch(/supersedes version 2 \(scheduled for 2026-04-20\)/);
  expect([await sees("swap", "2026-03-31"), await sees("swap", "2026-04-25"), await sees("swap", "2026-05-01")]).toEqual([
    "OWN",
    "A",
    "",
  ]);
  expect((await previewCopy(sam, input)).targets).toMatchObject([{ outcome: "unchanged" }]);
});

test("replacing leaves other processes and kinds alone, and warns when a refusal goes", async () => {
  const all = await previewCopy(sam, { ...to("part"), mode: "replace" });
  expect(all.targets[0]!.notes).toEqual(["Losing the No Permission rules of SALES can open records."]);
  const { targets } = await copy({ ...to("part"), mode: "replace", processes: ["item"], kinds: ["role"], to: "2026-04-30" });
  expect(targets).toMatchObject([{ loses: ["OWN"], keeps: ["POL", "SALES"] }]);
  expect([await sees("part"), await sees("part", "2026-05-01")]).toEqual(["A B POL", "POL"]);
});

test("a leaver's permissions reach a successor after the leaver's end; a group's reach its members", async () => {
  await copy({ ...to("heir"), source: "person:leaver", from: "2026-04-01", kinds: ["policy"] });
  expect([await sees("heir"), await sees("heir", "2026-06-01")]).toEqual(["", "POL"]);
  await copy({ source: "person:src", inherited: true, groups: { list: ["crew"] }, apply: true });
  expect(await sees("member")).toBe("A B G");
});

test("ranges go by code point, departments by current employees, and the source and outsiders are skipped", async () => {
  const ranges = { way: "range", people: { from: "E10", to: "E2", list: ["new"] }, departments: { to: "D1" } };
  const { targets } = await copy({ source: "group:team", ...ranges, apply: true });
  expect(targets.map(({ name }) => name)).toEqual(["E2", "E10", "in"]);
  expect([await sees("E2"), await sees("E9"), await sees("e3"), await sees("in")]).toEqual(["G", "", "", "G"]);
  const skipped = (await previewCopy(sam, to("src", "guest", "left"))).targets;
  expect(skipped.map(({ outcome, notes }) => `${outcome}: ${notes}`)).toEqual([
    "skipped: Not an employee, so permissions would give them nothing.",
    "skipped: Their employment ended on 2026-01-31.",
    "skipped: This is the source.",
  ]);
  expect(await searchDepartments(sam, { text: "office d2" })).toMatchObject([{ value: "D2", label: "Office D2" }]);
});

test("a draft gives nothing until it is activated, and a copy for later nothing until it is applied", async () => {
  await copy({ ...to("draft"), status: "draft" });
  await copy({ ...to("late"), apply: false });
  expect([await sees("draft"), await sees("late")]).toEqual(["OWN", "OWN"]);
  await applyChanges(sam);
  expect([await sees("draft"), await sees("late")]).toEqual(["OWN", "A B OWN"]);
  await activateVersion(sam, { collection: "authorizations", person: "draft", version: 2 });
  await applyChanges(sam);
  expect(await sees("draft")).toBe("A B OWN");
});

test("applying now leaves other pending changes pending, but for those that the preview says are carried along", async () => {
  await ambit.import({
    permissions: [permission("UNRELATED")],
    authorizations: [
      { person: "busy", version: 2, permissions: ["POL"] },
      { person: "needy", version: 2, permissions: ["UNRELATED"] },
    ],
  });
  expect((await refusalOf(copy(to("busy", "needy")))).problems).toEqual([expect.stringMatching(/^apply: .* for needy name/)]);
  expect(await sees("busy")).toBe("OWN");
  const [target] = (await copy(to("busy"))).targets;
  expect(target).toMatchObject({ gains: ["POL", "A", "B"], loses: ["OWN"], notes: [expect.stringMatching(/carried along/)] });
  expect(await sees("busy")).toBe("A B POL");
  expect(await pending()).toHaveLength(2);
  await discardChanges(sam);
});

test("a save is refused whole if its result is no longer the preview's, but not for changes elsewhere", async () => {
  const input = to("moved", "E9");
  const { fingerprint: seen } = await previewCopy(sam, input);
  await ambit.load({ authorizations: [{ person: "moved", version: 2, permissions: ["POL"] }] });
  for (const stale of [{ ...input, seen }, input]) expect((await refusalOf(copyPermissions(sam, stale))).code).toBe("conflict");
  expect(await sees("E9")).toBe("");
  const fresh = await previewCopy(sam, input);
  await ambit.load({ permissions: [permission("ELSEWHERE")] });
  expect(await copyPermissions(sam, { ...input, seen: fresh.fingerprint })).toMatchObject({ changed: 2 });
});

test.each([
  [{ from: "2026-05-01", to: "2026-04-01" }, "to: The end, 2026-04-01, is before the start, 2026-05-01."],
  [{ to: "2026-03-01" }, "to: The end, 2026-03-01, is in the past."],
  [{ way: "range", groups: { from: "z", to: "a" } }, "groups.to: The range is the wrong way round: a comes before z."],
  [{ way: "range", people: { from: "zz" } }, "people.from: No person has an ID in this range."],
  [{ people: { list: [] } }, "people.list: Choose at least one person, group or department."],
  [{ people: { list: ["nobody"] } }, 'people.list: There is no person "nobody".'],
  [{ people: {}, departments: { list: ["D2"] } }, "departments.list: No current employee works there."],
  [{ source: "person:nobody" }, "source: Choose the person or group to copy from."],
  [{ kinds: [] }, "kinds: Choose at least one kind."],
  [{ processes: ["sales"] }, expect.stringMatching(/^source: src has nothing to copy/)],
])("%j is refused beside its field", async (input, problem) => {
  expect((await refusalOf(copyPermissions(sam, { ...to("e3"), ...input }))).problems).toEqual([problem]);
});

test("an auditor is refused, and junk in the link fills in nothing", async () => {
  for (const attempt of [openCopy, previewCopy, copyPermissions, searchDepartments])
    expect((await refusalOf(attempt(ambit.as("audrey"), to("e3")))).code).toBe("forbidden");
  for (const source of [["a", "b"], "person", "robot:src"]) expect((await openCopy(sam, { source })).source).toBeUndefined();
});

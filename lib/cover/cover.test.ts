import { expect, test } from "vitest";
import { expireAssignedRules } from "@/lib/permissions/expire-assigned-rules";
import { applyChanges } from "@/lib/policy/apply-changes";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { arrangeCover } from "./arrange-cover";
import { openCover } from "./open-cover";
import { previewCover } from "./preview-cover";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const [ORDER, REQUISITION] = ["erp.purchase-order", "erp.requisition"];
const record = (type: string, id: string, fields = {}) => ({ type, id, fields: { company: "100", ...fields } });
const role = (id: string, rules: object[], more = {}) => ({
  id,
  kind: "role",
  process: "procurement",
  documents: [ORDER],
  rules,
  ...more,
});
const only = (level: string, id: string) => ({ level, attribute: "purchaseOrder", values: [id] });
const holds = (person: string, ...permissions: unknown[]) => ({ person, permissions });
await ambit.load({
  companies: [{ id: "100" }, { id: "200" }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    ...["xena", "wary", "shifting", "wide", "root", "barred"].map((id) => ({ id, employee: true, department: "D1" })),
    ...["yan", "rival", "alike", "y1", "y2", "y3", "y4", "y5", "y6"].map((id) => ({ id, employee: true, department: "D2" })),
    { id: "guest" },
    { id: "off", employee: true, disabled: true },
    { id: "gone", employee: true, to: "2026-03-31" },
  ],
  groups: [{ id: "buyers", members: ["xena", "yan", "wary", "root", "barred"] }],
  systemAdministration: [
    { id: "1", person: "root", kind: "system-administrator", access: "full" },
    { id: "2", person: "barred", kind: "obsolete-user", access: "none", from: "2026-04-10" },
  ],
  records: [
    { type: "erp.department", id: "D1", name: "Steel" },
    { type: "erp.department", id: "D2", name: "Paint" },
    record(ORDER, "P1", { purchaseOffice: "D1" }),
    record(ORDER, "P2", { purchaseOffice: "D1" }),
    record(ORDER, "P3", { purchaseOffice: "D2" }),
    record(ORDER, "P4", { purchaseOffice: "D1", company: "200" }),
    record(REQUISITION, "R1", { requester: "wide" }),
    record(REQUISITION, "R2", { requester: "y4" }),
    record("erp.item", "I1"),
  ],
  permissions: [
    role(
      "BUYER",
      [
        { level: "modify", attribute: "purchaseOffice", own: true },
        { ...only("view", "P4"), active: false },
      ],
      { companies: ["100"] },
    ),
    role("NOT-P2", [only("none", "P2")]),
    role("ALL", [{ level: "view" }], { documents: undefined }),
    role("NOT-MINE", [{ level: "none", attribute: "requester", own: true }], { process: "requisition", documents: undefined }),
    role("ITEMS", [{ level: "view" }], { process: "item", documents: undefined }),
    role("NO-SALES", [{ level: "none" }], { process: "sales", documents: undefined }),
    role("TURN", [only("view", "P1")]),
    role("TURN", [only("view", "P3")], { version: 2, from: "2026-04-08" }),
    role("P4", [only("view", "P4")]),
  ],
  authorizations: [
    { group: "buyers", permissions: ["BUYER"] },
    holds("wary", "NOT-P2", "NO-SALES"),
    holds("rival", "ALL"),
    holds("alike", "ALL", "NOT-P2"),
    holds("shifting", "TURN", { id: "P4", from: "2026-04-05", to: "2026-04-06" }),
    holds("wide", "ALL", "NOT-MINE", "ITEMS"),
  ],
});
const sam = ambit.as("sam");
const asked = (standIn: string, absent: string, more = {}) => ({
  standIn,
  absent,
  from: "2026-04-01",
  to: "2026-04-14",
  apply: true,
  ...more,
});
const reach = async (person: string, at: string, action = "view", type = ORDER) =>
  (await ambit.list(`${person} ${action} ${type}`, { at })).join(" ");
const texts = (cells: { text: string }[]) => cells.map(({ text }) => text);
async function cover(input: object) {
  const preview = await previewCover(sam, input);
  return { ...preview, ...(await arrangeCover(sam, { ...input, seen: preview.fingerprint })) };
}

test("the stand-in has the absent person's own office, in their companies, from the first day to the last", async () => {
  await ambit.import({ permissions: [role("UNRELATED", [])] });
  const { gets, taking, ids } = await cover(asked("yan", "xena"));
  expect(gets).toEqual([{ text: "Modify purchase orders whose purchase office is Steel", note: "From BUYER · Company 100" }]);
  expect([taking, ids]).toEqual([[], ["COVER-001-1"]]);
  const days = ["2026-03-31", "2026-04-01", "2026-04-14", "2026-04-15"];
  expect(await Promise.all(days.map((day) => reach("yan", day, "modify")))).toEqual(["P3", "P1 P2 P3", "P1 P2 P3", "P3"]);
  expect((await snapshotNow(ambit.store)).state.pending.size).toBe(1);
});

test("cover for someone else is not passed on, and the highest level is kept", async () => {
  const { notes } = await cover(asked("y1", "yan", { highest: "view" }));
  expect(notes).toEqual(["The cover that yan holds for someone else is not passed on: COVER-001-1."]);
  expect([await reach("y1", "2026-04-02"), await reach("y1", "2026-04-02", "use")]).toEqual(["P3", ""]);
});

test("a refusal comes along where it matters, and cannot expire without what it limits", async () => {
  const { refused, taking, ids } = await cover(asked("y2", "wary"));
  expect([texts(refused), taking]).toEqual([["No access to purchase orders whose code is P2"], []]);
  expect(await reach("y2", "2026-04-02")).toBe("P1");
  expect((await refusalOf(expireAssignedRules(sam, { ids: [ids[1]] }))).message).toMatch(/Expire them together/);
  await expireAssignedRules(sam, { ids });
  expect(await reach("y2", "2026-04-02")).toBe("");
});

test("a refusal that could take from the stand-in is said first, unless they have it anyway", async () => {
  expect((await previewCover(sam, asked("alike", "wary"))).taking).toEqual([]);
  expect(texts((await cover(asked("rival", "wary"))).taking)).toEqual(["No access to purchase orders whose code is P2"]);
  expect([await reach("rival", "2026-04-14"), await reach("rival", "2026-04-15")]).toEqual(["P1 P3 P4", "P1 P2 P3 P4"]);
});

test("a refusal from a process that was not chosen still holds, with the absent person's own value", async () => {
  await cover(asked("y4", "wide", { processes: ["procurement"] }));
  expect(await reach("y4", "2026-04-02", "view", REQUISITION)).toBe("R2");
  expect(await reach("y4", "2026-04-02", "view", "erp.item")).toBe("");
});

test("day by day, the stand-in has what the absent person has; and nothing before it is applied", async () => {
  const { gets } = await cover(asked("y3", "shifting", { apply: false }));
  expect(gets.map(({ note }) => note)).toContain("From P4 · only 2026-04-05 to 2026-04-06");
  expect(await reach("y3", "2026-04-02")).toBe("");
  await applyChanges(sam);
  const days = ["2026-04-04", "2026-04-05", "2026-04-07", "2026-04-08"];
  for (const person of ["shifting", "y3"])
    expect(await Promise.all(days.map((day) => reach(person, day)))).toEqual(["P1", "P1 P4", "P1", "P3"]);
});

test("System Administration passes on no access, but its refusal stops the cover", async () => {
  expect((await cover(asked("y5", "root"))).notes.join()).toMatch(/full access .* is not passed on/);
  expect(await reach("y5", "2026-04-02")).toBe("P1 P2");
  await cover(asked("y6", "barred"));
  expect([await reach("y6", "2026-04-09"), await reach("y6", "2026-04-10")]).toEqual(["P1 P2", ""]);
});

test("a save that is not the preview's is refused", async () => {
  const { fingerprint: seen } = await previewCover(sam, asked("alike", "xena"));
  await ambit.load({ authorizations: [holds("xena", "ITEMS")] });
  expect((await refusalOf(arrangeCover(sam, asked("alike", "xena", { seen })))).code).toBe("conflict");
});

test("a rule below the default level is said to take something", async () => {
  await ambit.load({ settings: { processes: { item: { enabled: true, default: "use" } } } });
  expect(texts((await previewCover(sam, asked("y1", "xena"))).taking)).toEqual(["View all items"]);
});

test.each([
  [{ standIn: "xena" }, "standIn: Nobody can stand in for themselves. Choose someone else."],
  [{ standIn: "guest" }, "standIn: guest is not an employee."],
  [{ standIn: "" }, "standIn: Choose who stands in."],
  [{ absent: "off" }, "absent: off is disabled."],
  [{ absent: "gone" }, "absent: gone is not employed on 2026-04-01."],
  [{ to: "2026-03-20" }, "to: The end, 2026-03-20, is before the start, 2026-04-01."],
  [{ to: "" }, "to: Give the last day, so that the cover ends by itself."],
  [{ processes: ["sales"] }, "absent: No rule gives xena anything in these processes then."],
])("%j is refused beside its field", async (input, problem) => {
  expect((await refusalOf(arrangeCover(sam, { ...asked("yan", "xena"), ...input }))).problems).toEqual([problem]);
});

test("an auditor is refused", async () => {
  for (const attempt of [openCover, previewCover, arrangeCover])
    expect((await refusalOf(attempt(ambit.as("audrey"), asked("yan", "xena")))).code).toBe("forbidden");
});

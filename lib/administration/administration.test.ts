import { expect, test } from "vitest";
import { listOffices, showNewOfficeForm } from "@/lib/directory/project-management-offices";
import { createRecord } from "@/lib/records/create-record";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { deleteLine, endLine, saveLine } from "./change-lines";
import { listLines } from "./list-lines";
import { showLine } from "./show-line";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({
  companies: [{ id: "100" }],
  people: [
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    { id: "ana", employee: true, department: "PMO" },
  ],
  records: [
    { type: "erp.department", id: "PMO", fields: { kind: "project-management-office" } },
    { type: "erp.department", id: "SALES" },
    { type: "erp.project", id: "P1", fields: { company: "100", projectManagementOffice: "PMO" } },
  ],
});
const [sam, audrey, ana] = ["sam", "audrey", "ana"].map(ambit.as);
const FULL = { startedFrom: 0, person: "ana", kind: "support-user", access: "full", active: true, from: "", to: "" };
const anaModifies = () => ambit.allows("ana modify erp.project P1");

test("a line counts at once, No access wins, and ending one takes effect the same day", async () => {
  const full = await saveLine(sam, FULL);
  expect(await anaModifies()).toBe(true);
  const block = await saveLine(sam, { ...FULL, access: "none" });
  expect(await anaModifies()).toBe(false);
  const { listing, mayChange } = await listLines.show(audrey);
  expect([mayChange, ...listing.rows.map(({ cells }) => cells.counts.note)]).toEqual([false, undefined, "A No access line wins"]);

  await deleteLine(sam, block);
  expect(await anaModifies()).toBe(true);
  const { revision } = await showLine(sam, full);
  await endLine(sam, full);
  expect(await anaModifies()).toBe(false);
  expect((await showLine(sam, full)).line).toMatchObject({ active: false, to: "2026-03-02" });
  expect((await refusalOf(endLine(sam, full))).code).toBe("conflict");
  expect((await refusalOf(saveLine(sam, { ...FULL, ...full, startedFrom: revision }))).code).toBe("stale");
});

test("a line that has become a block since the page was read is neither ended nor deleted", async () => {
  const line = await saveLine(sam, FULL);
  const seen = { ...line, startedFrom: (await showLine(sam, line)).revision };
  await saveLine(sam, { ...FULL, ...seen, access: "none" });
  for (const write of [endLine, deleteLine])
    expect((await refusalOf(write(sam, seen))).problems).toEqual(['Access: It is now "none".']);
  await deleteLine(sam, line);
});

test("a bad line is refused beside its field, and only an administrator writes one", async () => {
  const problemsOf = async (changes) => (await refusalOf(saveLine(sam, { ...FULL, ...changes }))).problems;
  expect(await problemsOf({ from: "2026-05-02", to: "2026-05-01" })).toEqual([expect.stringMatching(/^to: /)]);
  expect(await problemsOf({ person: "nobody" })).toEqual([expect.stringMatching(/^person: /)]);
  expect(await problemsOf({ kind: "" })).toEqual([expect.stringMatching(/^kind: /)]);
  expect((await refusalOf(saveLine(audrey, FULL))).code).toBe("forbidden");
  expect((await refusalOf(listLines.show(ana))).code).toBe("forbidden");
  expect((await refusalOf(showLine(sam, { id: "gone" }))).code).toBe("not-found");
});

test("project management offices are the departments of that kind, with their people and projects", async () => {
  const { initial } = await showNewOfficeForm(sam);
  await createRecord(sam, { type: "erp.department", values: { ...initial.values, code: "PMO-2" } });
  const { rows } = (await listOffices.show(audrey)).listing;
  expect(rows.map(({ id, cells }) => [id, cells["*people"], cells["*projects"]])).toEqual([
    ["PMO", 1, 1],
    ["PMO-2", 0, 0],
  ]);
  expect((await refusalOf(showNewOfficeForm(audrey))).code).toBe("forbidden");
  expect((await refusalOf(listOffices.show(ana))).code).toBe("forbidden");
});

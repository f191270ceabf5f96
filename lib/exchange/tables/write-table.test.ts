import { expect, test } from "vitest";
import { loadRecord } from "@/lib/store/find-records";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { importRows } from "../testing/tables";
import { ROWS_IN_A_PART } from "./write-table";

const ambit = await openSharedTestAmbit();
const { operator } = ambit;
await ambit.load({
  companies: [{ id: "1" }, { id: "2" }],
  people: [{ id: "ben", employee: true }],
  records: [{ type: "erp.department", id: "D" }],
  permissions: [{ id: "ITEMS", kind: "role", process: "item", companies: ["1"], rules: [{ level: "modify" }] }],
  authorizations: [{ person: "ben", permissions: ["ITEMS"] }],
});
const item = async (id) => (await loadRecord(await snapshotNow(operator.store), "erp.item", id))?.fields;
const revision = async () => (await snapshotNow(operator.store)).revision;

/** A table whose `first` rows and `last` rows fall into different parts. */
function apart(name, first, last, { caller = operator, ...more } = {}) {
  const between = Array.from({ length: ROWS_IN_A_PART }, (_, index) => `,${name}${index},1,D`);
  return importRows(caller, "erp.item", ["ID,Code,Company,Purchase office", ...first, ...between, ...last], more);
}
const LAST = ROWS_IN_A_PART + 3;

test("a long table is one revision, and its parts give out ids as a whole table does", async () => {
  const before = await revision();
  const { tallies } = await apart("A", [",X,1,", ",Y,3,"], [",X,2,D", "Y,Z,3,"], { createMissing: true });
  expect(tallies.map(({ of, added, unchanged }) => [of, added, unchanged])).toEqual([
    ["companies", 1, 0],
    ["erp.item", ROWS_IN_A_PART + 4, 0],
  ]);
  expect(await revision()).toBe(before + 1);
  expect(await item("2/X")).toMatchObject({ code: ["X"], company: ["2"], purchaseOffice: ["D"] });
  expect([(await item("3/Y")).code, (await item("Y")).code]).toEqual([["Y"], ["Z"]]);
});

test("two records can swap codes across parts, but not share one", async () => {
  await importRows(operator, "erp.item", ["ID,Code,Company", "p,P,1", "q,Q,1"]);
  await apart("B", ["p,Q,1,"], ["q,P,1,"]);
  expect([(await item("p")).code, (await item("q")).code]).toEqual([["Q"], ["P"]]);
  expect((await refusalOf(apart("B", ["p,R,1,"], ["q,R,1,"]))).problems).toEqual(
    [2, LAST].map((line) => `Row ${line}, column "Code": Another item in company 1 has the code R.`),
  );
});

test("a refusal lists the problems of every part, and keeps none of the sound ones", async () => {
  const before = await revision();
  const { problems } = await refusalOf(apart("C", [",N,1,nowhere"], [",N,1,", ",O,,"]));
  expect(problems).toEqual([
    'Row 2, column "Purchase office": There is no department "nowhere". Correct it, or have what is missing added (--create-missing).',
    `Row ${LAST}: This item is also in row 2. Keep one of the two.`,
    `Row ${LAST + 1}, column "Company": Company is required.`,
  ]);
  expect([await revision(), await item("C0")]).toEqual([before, undefined]);
});

test("a person is held to their own rights in the last part too", async () => {
  const caller = { ...operator, actor: { kind: "person", id: "ben", name: "Ben" } };
  const refusal = await refusalOf(apart("E", [",E,1,"], [",F,2,"], { caller }));
  expect([refusal.code, refusal.problems.length]).toEqual(["forbidden", 1]);
  expect((await apart("E", [",E,1,"], [",F,1,"], { caller })).tallies[0].added).toBe(ROWS_IN_A_PART + 2);
});

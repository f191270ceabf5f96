import { expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { deleteCompany, saveCompany } from "./change-company";
import { deleteCompanySet, saveCompanySet } from "./change-company-set";
import { listCompanies } from "./list-companies";
import { listCompanySets } from "./list-company-sets";
import { showCompany, showNewCompany } from "./show-company";
import { showCompanySet, showNewCompanySet } from "./show-company-set";

const ambit = await openSharedTestAmbit();
const permission = (id: string, companies?: unknown) => ({
  id,
  kind: "role",
  process: "item",
  companies,
  rules: [{ level: "view" }],
});
await ambit.load({
  companies: [{ id: "100", name: "Pumps" }, { id: "200" }, { id: "300" }],
  companySets: [{ id: "EU", name: "Europe", companies: ["100"] }],
  people: [
    { id: "sam", employee: true, roles: ["security-admin"] },
    { id: "audrey", employee: true, roles: ["auditor"] },
    { id: "ana", employee: true },
  ],
  records: ["100", "200", "300"].map((company) => ({ type: "erp.item", id: `I${company}`, fields: { company } })),
  permissions: [
    permission("ALL"),
    permission("LIST", ["100"]),
    permission("RANGE", { to: "200" }),
    permission("SET", { set: "EU" }),
  ],
  authorizations: [{ person: "ana", permissions: ["SET"] }],
});
const sam = ambit.as("sam");

test("a company shows its sets, and the permissions that name it in any way", async () => {
  const named = async (id: string) =>
    (await showCompany(sam, { id })).permissions!.rows.map(({ cells }) => cellInWords(cells.permission));
  expect(await named("100")).toEqual(["LIST", "RANGE", "SET"]);
  expect(await named("200")).toEqual(["RANGE"]);
  expect((await showCompany(sam, { id: "100" })).sets).toEqual([{ text: "Europe", href: "/company-sets/EU" }]);
  expect((await showCompanySet(sam, { id: "EU" })).permissions!.rows).toHaveLength(1);
});

test("a change of a set counts at once, and a stale one is refused", async () => {
  const { set, revision: startedFrom } = await showCompanySet(sam, { id: "EU" });
  await saveCompanySet(sam, { ...set, companies: ["100", "200"], startedFrom });
  expect(await ambit.list("ana view erp.item")).toEqual(["I100", "I200"]);
  for (const write of [saveCompanySet, deleteCompanySet])
    expect((await refusalOf(write(sam, { ...set, startedFrom }))).code).toBe("stale");
});

test("switching enforcement off opens the company's records", async () => {
  const { company, revision: startedFrom } = await showCompany(sam, { id: "300" });
  await saveCompany(sam, { ...company, enforced: false, startedFrom });
  expect(await ambit.list("ana modify erp.item")).toEqual(["I300"]);
  expect((await listCompanies.show(sam, { "f.enforced": "Not enforced" })).listing.rows.map(({ id }) => id)).toEqual(["300"]);
});

test("creating never overwrites", async () => {
  expect((await refusalOf(saveCompany(sam, { id: "100", enforced: false }))).problems).toEqual([
    "id: There is already a company with the code 100.",
  ]);
  expect((await refusalOf(saveCompanySet(sam, { id: "EU", companies: [] }))).code).toBe("invalid");
  expect((await refusalOf(saveCompanySet(sam, { id: "US", companies: ["999"] }))).problems).toEqual([
    'companies: There is no company "999".',
  ]);
});

test("deleting is refused with the places, until nothing names it", async () => {
  expect((await refusalOf(deleteCompany(sam, { id: "100" }))).problems.join()).toMatch(/company set EU.*permission LIST.*I100/);
  expect((await refusalOf(deleteCompanySet(sam, { id: "EU" }))).message).toMatch(/permission SET/);
  await saveCompany(sam, { id: "400", enforced: true });
  await deleteCompany(sam, { id: "400" });
  expect((await refusalOf(showCompany(sam, { id: "400" }))).code).toBe("not-found");
});

test("an auditor only reads, and a buyer gets nothing", async () => {
  const input = { id: "EU", enforced: true, companies: [], format: "csv" };
  for (const write of [saveCompany, deleteCompany, saveCompanySet, deleteCompanySet, showNewCompany, showNewCompanySet])
    for (const person of ["audrey", "ana"]) expect((await refusalOf(write(ambit.as(person), input))).code).toBe("forbidden");
  for (const read of [
    listCompanies.show,
    listCompanies.download,
    listCompanySets.show,
    listCompanySets.download,
    showCompany,
    showCompanySet,
  ])
    expect((await refusalOf(read(ambit.as("ana"), input))).code).toBe("forbidden");
  expect(await showCompanySet(ambit.as("audrey"), input)).toMatchObject({ mayChange: false });
  expect(await listCompanySets.show(ambit.as("audrey"))).toMatchObject({ mayChange: false, listing: { total: 1 } });
});

import { expect, test } from "vitest";
import { applyChanges } from "@/lib/policy/apply-changes";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { explainAccess } from "./explain-access";

const admin = (id) => ({ id, employee: true, roles: ["security-admin"] });
const permission = (id) => ({ id, kind: "role", process: id.toLowerCase(), rules: [{ level: "modify" }] });
const buyers = (...members) => ({ groups: [{ id: "buyers", members }] });
const holding = (version, ...permissions) => ({ authorizations: [{ group: "buyers", version, permissions }] });

test("each step of a chain names who gave it, and not who merely carried it over", async () => {
  const ambit = await openTestAmbit();
  await ambit.load({
    companies: [{ id: "1" }],
    people: [admin("sam"), admin("kim"), { id: "ana", employee: true }],
    records: [{ type: "erp.item", id: "I1", fields: { company: "1" } }],
    permissions: [permission("ITEM"), permission("SALES")],
    ...buyers("ana"),
  });
  async function on(day, author, bundle, applier = author) {
    ambit.setClock(`2026-03-${day}T09:00:00Z`);
    const { pending } = await ambit.import(bundle, ambit.as(author));
    if (pending) await applyChanges(ambit.as(applier), {});
  }
  async function givers(at, question = { person: "ana", type: "erp.item", record: "I1", action: "modify" }) {
    const { listing } = await explainAccess.show(ambit.as("sam"), { ...question, at });
    return listing.rows[0].cells.givers.map((line) => line.replace(/ 09:00, revision \d+/, ""));
  }
  await on("03", "sam", holding(1, "ITEM"), "kim");
  await on("04", "sam", holding(2, "ITEM", "SALES"));
  await on("05", "sam", buyers());
  await on("06", "kim", buyers("ana"));
  await on("07", "sam", buyers("ana", "sam"));
  await on("08", "kim", holding(3, "SALES"));
  await on("09", "sam", holding(4, "ITEM"));

  expect(await givers("2026-03-04")).toEqual([
    "Group buyers: Added by Command line on 2026-03-02",
    "Authorization Version 2: Assigned in version 1 by kim on 2026-03-03; written by sam",
    "Authorization Role ITEM version 1: Applied by Command line on 2026-03-02",
  ]);
  expect((await givers("2026-03-09")).slice(0, 2)).toEqual([
    "Group buyers: Added by kim on 2026-03-06",
    "Authorization Version 4: Assigned by sam on 2026-03-09",
  ]);
  expect(await givers(undefined, { person: "kim", type: "group", record: "buyers", action: "update" })).toEqual([
    "Role Security administrator: Given by Command line on 2026-03-02",
  ]);
});

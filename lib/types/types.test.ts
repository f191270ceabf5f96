import { expect, test } from "vitest";
import { SHIPPED } from "@/lib/presets/shipped";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { createType, deleteType, editType } from "./change-type";
import { listTypes } from "./list-types";
import { removeField } from "./remove-field";
import { saveField } from "./save-field";
import { showType } from "./show-type";

const ambit = await openSharedTestAmbit();
await ambit.load({ people: [{ id: "sam", roles: ["security-admin"] }, { id: "audrey", roles: ["auditor"] }, { id: "ana" }] });
const sam = ambit.as("sam");

const create = (id, more = {}) => createType(sam, { id, label: id, governedBy: "privileges", stored: true, ...more });
const add = (name, more = {}, type = "ticket") => saveField(sam, { type, name, kind: "text", ...more });
const problemsOf = async (work) => (await refusalOf(work)).problems;

/** What a form would send, if it were opened now. */
async function formFor(name, type = "ticket") {
  const { fields, revision } = await showType(sam, { id: type });
  return { ...fields.find(({ id }) => id === name).form, type, startedFrom: revision };
}
const edit = async (name, more, type?) => saveField(sam, { ...(await formFor(name, type)), ...more });

test("a type that is made in forms is decided about like any other", async () => {
  await create("ticket");
  await add("owner", { kind: "reference", refers: "user", required: true });
  await add("tags", { many: true, refers: "user", needs: "left over from another kind" });
  await add("priority", { kind: "choice", values: ["low", "high"] });
  await ambit.load({
    records: [{ type: "ticket", id: "T1", fields: { owner: "ana", tags: ["a", "b"], priority: "high" } }],
    privilegeTables: [
      { id: "tickets", type: "ticket", rows: [{ actions: ["read"], when: { field: "owner", in: { person: "id" } } }] },
    ],
  });
  expect(await ambit.who("read ticket T1")).toEqual(["ana"]);
  expect((await listTypes.show(sam)).listing.rows[0].id).toBe("ticket");
  expect(await showType(sam, { id: "ticket" })).toMatchObject({ tables: [{ id: "tickets" }], recordsHref: "/records/ticket" });
});

test("bad input is refused beside its field", async () => {
  for (const id of ["ticket", "user", "console.mine", "permission", "9 lives"])
    expect((await problemsOf(create(id)))[0]).toMatch(/^id: /);
  for (const name of ["owner", "code", "a.b", "__proto__"]) expect((await problemsOf(add(name)))[0]).toMatch(/^name: /);
  expect(await problemsOf(add("shop", { kind: "reference" }))).toEqual(["refers: Choose the records that it refers to."]);
  expect(await problemsOf(add("shop", { kind: "reference", refers: "gone" }))).toEqual([
    'refers: There is no record type "gone".',
  ]);
  expect(await problemsOf(add("size", { kind: "choice" }))).toEqual(["values: Give at least one."]);
});

test("a field cannot come to take less than its records hold", async () => {
  for (const [name, change, cause] of [
    ["tags", { many: false }, "This takes one value, not 2."],
    ["tags", { kind: "number" }, '"a" is not a number'],
    ["tags", { kind: "reference", refers: "user" }, "that is no user"],
    ["priority", { values: ["low"] }, 'Expected low, not "high".'],
  ])
    expect((await problemsOf(edit(name, change))).join()).toContain(cause);
  await edit("priority", { values: ["high"] });
});

test("what data or policy uses stays, and the refusal names the places", async () => {
  await ambit.import({
    privilegeTables: [{ id: "later", type: "ticket", rows: [{ actions: ["x"], when: { field: "owner.email", blank: true } }] }],
  });
  const { message, problems } = await refusalOf(removeField(sam, { type: "ticket", name: "owner" }));
  expect(message).toBe("The field Owner is still in use, so it stays.");
  expect(problems.join("\n")).toMatch(/^(?=[^]*Privilege table tickets)(?=[^]*Privilege table later)(?=[^]*record T1)/);

  await create("note");
  await add("about", { kind: "reference", refers: "ticket" }, "note");
  expect((await problemsOf(deleteType(sam, { id: "ticket" }))).join("\n")).toMatch(
    /^(?=[^]*record type note)(?=[^]*privilege table tickets)(?=[^]*record T1)/,
  );
  await removeField(sam, { type: "note", name: "about" });
  await deleteType(sam, { id: "note" });
  expect((await refusalOf(showType(sam, { id: "note" }))).code).toBe("not-found");
});

test("a field that a lifecycle reads stays, though another type has it too", async () => {
  await create("drawing", { governedBy: "lifecycle" });
  await add("project", {}, "drawing");
  await ambit.load({
    lifecycles: [
      {
        id: "plain",
        states: [{ id: "draft", entries: [{ who: "public", accesses: "all", when: { field: "project", blank: true } }] }],
      },
    ],
    records: [{ type: "drawing", id: "D1", fields: { lifecycle: "plain", state: "draft", owner: "ana" } }],
  });
  expect((await problemsOf(removeField(sam, { type: "drawing", name: "project" }))).join()).toContain("Lifecycle plain");
  expect((await refusalOf(removeField(sam, { type: "drawing", name: "owner" }))).message).toContain("built-in");
});

test("a built-in type can be extended, and loses neither a field nor a guard", async () => {
  await add("grade", { kind: "number" }, "user");
  await edit("grade", { setNeeds: "" }, "user");
  await edit("roles", { label: "Hats", guards: "", changeNeeds: "", many: false }, "user");
  expect(await formFor("grade", "user")).toMatchObject({ kind: "number", setNeeds: "classify" });
  expect(await formFor("roles", "user")).toMatchObject({ ...SHIPPED.types.get("user").fields.roles, label: "Hats" });
  const { type, origin, revision } = await showType(sam, { id: "user" });
  expect(origin).toBe("Extended");
  for (const work of [
    () => removeField(sam, { type: "user", name: "roles" }),
    () => deleteType(sam, { id: "user" }),
    () => editType(sam, { ...type, stored: false, startedFrom: revision }),
  ])
    expect((await refusalOf(work())).message).toMatch(/built-in/);
});

test("a stale edit is refused, and what only a bundle can say survives a form", async () => {
  const opened = await formFor("owner");
  await ambit.load({ mode: "merge", types: [{ id: "ticket", fields: { owner: { refers: "user", changedBy: "assign" } } }] });
  expect((await refusalOf(saveField(sam, opened))).code).toBe("stale");
  await edit("owner", { label: "Requester" });
  expect(await formFor("owner")).toMatchObject({ label: "Requester", changedBy: "assign" });
});

test("an auditor only reads, and others not even that", async () => {
  const [audrey, field] = [ambit.as("audrey"), await formFor("tags")];
  expect((await showType(audrey, { id: "ticket" })).mayChange).toBe(false);
  for (const useCase of [createType, editType, deleteType, saveField, removeField])
    expect((await refusalOf(useCase(audrey, field))).code).toBe("forbidden");
  for (const useCase of [showType, listTypes.show])
    expect((await refusalOf(useCase(ambit.as("ana"), { id: "ticket" }))).code).toBe("forbidden");
});

import { beforeEach, describe, expect, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { listPendingChanges } from "@/lib/policy/list-pending-changes";
import { installPresets } from "@/lib/presets/install-presets";
import { SHIPPED, SHIPPED_PUTS } from "@/lib/presets/shipped";
import { deleteScope, restoreScope, saveScope } from "@/lib/scopes/change-scope";
import { listScopes } from "@/lib/scopes/list-scopes";
import { openScopeForm, showScope } from "@/lib/scopes/show-scope";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { addPrivilege, saveCells } from "./change-cells";
import { createTable, deleteTable, restoreTable } from "./change-tables";
import { listModes } from "./list-modes";
import { listShopFunctions } from "./list-shop-functions";
import { listTables } from "./list-tables";
import { showOwnPrivileges } from "./show-own-privileges";
import { showTable } from "./show-table";
import { switchMode } from "./switch-mode";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({
  organizations: [{ id: "acme" }, { id: "globex", name: "Globex" }],
  people: [
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    { id: "olga", roles: ["orgadmin"], organization: "acme" },
    { id: "tina", roles: ["tenancy-user"] },
  ],
  records: [{ type: "b2b.location", id: "dock", fields: { organization: "acme" } }],
});
ambit.setClock("2026-03-04T09:00:00Z");
const [sam, audrey, olga] = ["sam", "audrey", "olga"].map(ambit.as);
beforeEach(() => discardChanges(sam, {}));

const now = async () => (await snapshotNow(ambit.store)).revision;
const allow = (when = true, alsoRoles = []) => ({ effect: "allow", alsoRoles, when });
const deny = (when = true) => ({ effect: "deny", alsoRoles: [], when });
const edit = async (table, role, action, clauses, more = {}) =>
  saveCells(sam, { table, role, actions: [action], clauses, startedFrom: await now(), ...more });
const restore = async (id) => restoreTable(sam, { id, startedFrom: await now() });

const said = ({ sayings }) =>
  sayings
    .map(({ text, from, overruled }) => [overruled && "~", text, from && ` (${from})`].filter(Boolean).join(""))
    .join(" | ") || "No";
async function cellOf(id, role, action, more = {}) {
  const { lines, actions } = (await showTable(audrey, { id, ...more })).table;
  const cell = lines.find((line) => line.role === role).cells[actions.findIndex(({ value }) => value === action)];
  return { ...cell, said: said(cell) };
}
const pendingLines = async () =>
  (await listPendingChanges.show(audrey)).listing.rows.map(({ cells }) =>
    [cells.name, cells.change, cells.details].map(cellInWords),
  );

describe("the tables", () => {
  test("B2B has its 23 under their headings, each cell in words", async () => {
    const { sections, editing } = await listTables.show(audrey);
    expect(sections.map(({ tables }) => tables.length)).toEqual([5, 2, 2, 1, 1, 2, 2, 3, 4, 1, 1]);
    const [lists] = sections.find(({ label }) => label === "Pricing").tables;
    expect(lists.lines.map(({ label, cells }) => [label, ...cells.slice(0, 4).map(said)])).toEqual([
      ["B2B superadmin", "Yes", "Yes", "Yes", "Yes"],
      ["Organization admin", "Own organization", "Own organization, or created for it", "Own organization", "Own organization"],
      ["Organization user", "No", "No", "No", "No"],
    ]);
    expect(editing).toBeUndefined();
    const all = (await listTables.show(sam, { area: "all" })).sections.flatMap(({ tables }) => tables.map(({ id }) => id));
    expect(all.toSorted()).toEqual([...SHIPPED.privilegeTables.keys()].sort());
  });

  test("a cell also says what holds for everyone, in other tables, and with another role", async () => {
    expect((await cellOf("core.user", "security-admin", "change-status")).said).toBe("Yes | Refused: Themselves (as everyone)");
    expect((await cellOf("b2b.user", "orgadmin", "read")).said).toBe(
      "Own organization | Themselves (as everyone, by Console: People)",
    );
    expect((await cellOf("shops.order", "ROLE_SMCALLCENTERORDERAPPROVE", "approve")).said).toBe(
      "Own shop, if also Call centre: customer access",
    );
  });

  test("an edit is pending in place, counts once applied, leaves the past alone, and can be restored", async () => {
    await edit("b2b.location", "orgadmin", "delete", []);
    expect(await cellOf("b2b.location", "orgadmin", "delete")).toMatchObject({ said: "Own organization", pending: "No" });
    expect(await pendingLines()).toEqual([
      ["B2B: Locations", "Changed", "Organization admin, delete: Own organization (own-organization) → No"],
    ]);
    expect(await ambit.allows("olga delete b2b.location dock")).toBe(true);

    await applyChanges(sam, {});
    expect([await ambit.allows("olga delete b2b.location dock"), await ambit.allows("olga update b2b.location dock")]).toEqual([
      false,
      true,
    ]);
    expect(await cellOf("b2b.location", "orgadmin", "delete")).toMatchObject({ said: "No", shipped: "Own organization" });
    expect((await cellOf("b2b.location", "orgadmin", "delete", { at: "2026-03-03" })).said).toBe("Own organization");
    expect((await showTable(sam, { id: "b2b.location", at: "2026-03-03" })).editing).toBeUndefined();
    const { differences, mayRestore } = await showTable(sam, { id: "b2b.location" });
    expect([mayRestore, differences.filter(({ change }) => change !== "same").length]).toEqual([true, 1]);

    await restore("b2b.location");
    expect((await pendingLines())[0][1]).toBe("Changed (Back to what is shipped)");
    const file = async (at) => new TextDecoder().decode((await listTables.download(audrey, { format: "csv", at })).bytes);
    expect(await file()).toContain("Membership,B2B: Locations,Locations,Organization admin,Delete,No,Own organization\r\n");
    expect(await file("2026-03-03")).toContain("Locations,Organization admin,Delete,Own organization,\r\n");
    expect(await file()).toContain("Scope: Own organization (own-organization),Its organization is the person's organization");
    await applyChanges(sam, {});
    expect(await ambit.allows("olga delete b2b.location dock")).toBe(true);
  });

  test("a cell that is edited back leaves nothing pending", async () => {
    await edit("shops.brand", "ROLE_SMSHOPADMIN", "read", []);
    await edit("shops.brand", "ROLE_SMSHOPADMIN", "read", [allow()]);
    expect(await pendingLines()).toEqual([]);
    expect(await edit("shops.brand", "ROLE_SMSHOPADMIN", "read", [allow()])).toEqual({ changed: false });
  });

  test("a stale edit is refused with what changed; one of another cell is not stale", async () => {
    const startedFrom = await now();
    await edit("b2b.location", "orgadmin", "read", [allow()]);
    expect(await refusalOf(edit("b2b.location", "orgadmin", "read", [], { startedFrom }))).toMatchObject({
      code: "stale",
      problems: ['Organization admin, read: It is now "Yes".'],
    });
    expect((await refusalOf(restoreTable(sam, { id: "b2b.location", startedFrom }))).code).toBe("stale");
    await edit("b2b.location", "orgadmin", "update", [], { startedFrom });
    expect((await cellOf("b2b.location", "orgadmin", "read")).pending).toBe("Yes");
  });

  test("bad input is refused at its field", async () => {
    const clauses = [allow("shop-access"), allow(true, ["ghost"])];
    expect((await refusalOf(edit("b2b.location", "orgadmin", "read", clauses))).problems).toEqual([
      'clauses[0].when: The path "shop" cannot be read: b2b.location has no field "shop".',
      'clauses[1].alsoRoles: There is no role "ghost".',
    ]);
    expect((await refusalOf(edit("b2b.location", "orgadmin", "read", [allow("")]))).problems).toEqual([
      "clauses[0].when: Choose a scope.",
    ]);
    const adding = { table: "b2b.location", roles: [], actions: ["read"], clauses: [allow()] };
    expect((await refusalOf(addPrivilege(sam, adding))).problems).toEqual(["roles: Choose at least one role."]);
    expect((await refusalOf(addPrivilege(sam, { ...adding, roles: ["auditor"], actions: ["Delete"] }))).problems).toEqual([
      'actions: "Delete" is not the action delete. Choose that one from the list.',
    ]);
    expect((await refusalOf(createTable(sam, { id: "b2b.user", type: "user" }))).problems[0]).toMatch(/^id: There is already/);
    expect((await refusalOf(deleteTable(sam, { id: "b2b.user", startedFrom: await now() }))).message).toMatch(/built in/);
  });

  test("a table of one's own counts with the shipped ones, and names no other organization to an orgadmin", async () => {
    await createTable(sam, { id: "freeze", label: "Freeze", type: "b2b.location" });
    await addPrivilege(sam, { table: "freeze", everyone: true, roles: [], actions: ["delete"], clauses: [deny()] });
    const ofGlobex = allow({ field: "organization", in: ["globex"] });
    await addPrivilege(sam, { table: "freeze", roles: ["orgadmin"], actions: ["read", "inspect"], clauses: [ofGlobex] });
    await applyChanges(sam, {});
    expect((await cellOf("b2b.location", "orgadmin", "delete")).said).toBe(
      "~Own organization | Refused (as everyone, by Freeze)",
    );
    expect((await cellOf("freeze", "orgadmin", "inspect")).said).toBe('Its organization is "Globex (globex)"');

    const own = await showOwnPrivileges(olga);
    expect(own.rows.find(({ id }) => id === "b2b.location").cells).toMatchObject({
      read: "Certain ones; or own organization",
      delete: "No",
      other: [{ text: "Inspect", note: "Certain ones" }],
    });
    expect(JSON.stringify(own)).not.toMatch(/globex|superadmin|shop\.|console\./i);
    await deleteTable(sam, { id: "freeze", startedFrom: await now() });
    await applyChanges(sam, {});
    expect((await listTables.show(sam, { area: "own" })).sections).toEqual([]);
  });

  test("an auditor changes nothing, and an orgadmin reads nothing but their own row", async () => {
    const changes = [
      saveCells,
      addPrivilege,
      createTable,
      restoreTable,
      deleteTable,
      switchMode,
      saveScope,
      restoreScope,
      deleteScope,
    ];
    for (const run of [...changes, openScopeForm]) expect((await refusalOf(run(audrey, {}))).code).toBe("forbidden");
    const listings = [listTables, listShopFunctions, listModes, listScopes].flatMap(({ show, download }) => [show, download]);
    for (const run of [...listings, showTable, showScope]) expect((await refusalOf(run(olga, {}))).code).toBe("forbidden");
  });

  test("policy that would lock everyone out is flagged, and not applied", async () => {
    for (const action of ["read", "update", "apply"]) {
      await edit("core.policy", undefined, action, [deny({ setting: "multiTenant", in: ["true"] })]);
      expect((await listTables.show(sam)).pending).toEqual({ count: 1, locksOut: true });
      expect((await refusalOf(applyChanges(sam, {}))).message).toMatch(/can sign in/);
      await discardChanges(sam, {});
    }
    await edit("core.policy", "auditor", "read", []);
    expect((await listTables.show(sam)).pending).toEqual({ count: 1, locksOut: false });
  });
});

describe("scopes", () => {
  const scope = { id: "dutch", label: "In the Netherlands", type: "b2b.location", when: { field: "country", in: ["NL"] } };

  test("a new one is offered where it fits, says where it is used, and stays while it is", async () => {
    await saveScope(sam, scope);
    const { fitting } = (await listTables.show(sam)).editing.choices;
    expect(["b2b.location", "b2b.price-list", "user"].map((type) => fitting.get(type).includes("dutch"))).toEqual([
      true,
      false,
      false,
    ]);
    await edit("b2b.location", "selfadmin", "read", [allow({ all: ["dutch", "own-organization"] })]);
    expect((await cellOf("b2b.location", "selfadmin", "read")).pending).toBe("In the Netherlands and own organization");
    expect((await showScope(audrey, { id: "dutch" })).uses.map(({ cells }) => cells)).toEqual([
      { name: "B2B: Locations", kind: "Privilege table", places: ["Organization user: Read"] },
    ]);
    expect((await refusalOf(deleteScope(sam, { id: "dutch", startedFrom: await now() }))).message).toMatch(
      /used by 1 privilege table/,
    );
    expect((await refusalOf(saveScope(sam, scope))).problems[0]).toMatch(/^id: There is already/);
  });

  test("an edit must suit every table that uses it, and shows on them", async () => {
    const startedFrom = await now();
    const save = (when) => saveScope(sam, { ...scope, id: "own-organization", label: "Own organization", when, startedFrom });
    expect((await refusalOf(save(scope.when))).problems.join()).toMatch(/Privilege table b2b.price-list: The path "country"/);
    expect((await refusalOf(save("own-organization"))).problems.join()).toMatch(/depends on itself/);
    await save(false);
    expect((await showTable(sam, { id: "b2b.price-list" })).table.badges).toMatchObject([{ text: "Scope pending" }]);
    expect((await pendingLines())[0][1]).toMatch(/Used by \d+ privilege tables and 2 scopes/);
    expect((await refusalOf(save(true))).code).toBe("stale");
    await restoreScope(sam, { id: "own-organization", startedFrom: await now() });
    expect(await pendingLines()).toEqual([]);
  });
});

describe("shop functions", () => {
  async function functionsAt(at) {
    const { areas, roles } = await listShopFunctions.show(audrey, { at });
    const rows = areas.flatMap((area) => area.rows);
    const of = (name) =>
      Object.fromEntries(
        Object.entries(rows.find(({ cells }) => cells.name.text === name).cells)
          .map(([id, cell]) => [id.replace("role:ROLE_SM", ""), cellInWords(cell)])
          .filter(([id, words]) => words !== "No" && id !== "name" && id !== "area"),
      );
    return { rows, roles, of };
  }

  test("are 81, for 15 roles, with scope and prerequisites", async () => {
    const { rows, roles, of } = await functionsAt();
    expect([rows.length, roles.length]).toEqual([81, 15]);
    expect(of("Approve an order")).toEqual({
      ADMIN: "Yes",
      SHOPADMIN: "Own shop",
      CALLCENTER: "Own shop",
      CALLCENTERORDERAPPROVE: "Own shop, if also Call centre: customer access",
    });
    expect(of("Add a category outside any shop")).toEqual({ ADMIN: "Yes" });
    expect(of("Maintain taxes")).toEqual({ SHOPADMIN: "Own shop" });
    expect(roles.find(({ id }) => id === "ROLE_SMCALLCENTERLOGINONBEHALF").cells.needs).toEqual([
      "Call centre: storefront login",
    ]);
  });

  test("follow edits, split rows included, and past dates", async () => {
    await edit("shops.tax", "ROLE_SMSHOPADMIN", "delete", []);
    await edit("shops.category", "ROLE_SMSHOPADMIN", "create", []);
    await applyChanges(sam, {});
    const { of } = await functionsAt();
    expect(of("Maintain taxes")).toEqual({ SHOPADMIN: "Create and update: own shop" });
    expect(Object.keys(of("Add a category to a shop"))).toEqual(["ADMIN", "MARKETINGADMIN"]);
    expect(of("Add a category outside any shop")).toEqual({ ADMIN: "Yes" });
    expect((await functionsAt("2026-03-03")).of("Maintain taxes")).toEqual({ SHOPADMIN: "Own shop" });
  });
});

describe("tenancy", () => {
  test("both modes stand side by side", async () => {
    const { rows, multiTenant, switch: offered } = await listModes.show(audrey);
    const modesOf = (id) => {
      const { onPremises, multiTenant } = rows.find((row) => row.id === id).cells;
      return [onPremises, multiTenant].map(cellInWords);
    };
    expect([multiTenant, offered]).toEqual([true, undefined]);
    expect(modesOf("tenancy.tenant create")).toEqual(["Nobody", "Tenancy admin"]);
    expect(modesOf("tenancy.context-scheme create")).toEqual(["Every tenancy role", "Tenancy admin"]);
    expect(modesOf("tenancy.core-component create")).toEqual(["Standards developer", "Nobody"]);
    expect(modesOf("tenancy.bie make-reusable")).toEqual(["Every tenancy role (Owns it)", "Nobody"]);
    expect(modesOf("tenancy.bie create")).toEqual([
      "Every tenancy role (Owns it)",
      "Every tenancy role (Owns it and its business contexts' tenants include one of the person's tenants)",
    ]);
  });

  test("the switch says what it opens and closes, and does no more than it said", async () => {
    const { effects, seen } = (await listModes.show(sam)).switch;
    const tablesThat = (wanted) => [
      ...new Set(effects.filter(({ direction }) => direction === wanted).map(({ table }) => table)),
    ];
    expect([tablesThat("Closes"), tablesThat("Changes")]).toEqual([["Tenants"], []]);
    expect(effects).toContainEqual({
      direction: "Opens",
      table: "Core components",
      actions: "Create, update and delete",
      who: "Standards developer",
      from: "No",
      to: "Yes",
    });
    expect((await refusalOf(switchMode(sam, { multiTenant: false, seen: "other" }))).code).toBe("conflict");
    expect(await ambit.allows("tina create tenancy.context-scheme new")).toBe(false);
    await switchMode(sam, { multiTenant: false, seen });
    expect(await ambit.allows("tina create tenancy.context-scheme new")).toBe(true);
    expect((await listModes.show(sam)).switch.withoutTenant).toEqual(["1 person with a tenancy role"]);
    expect((await listModes.show(sam, { at: "2026-03-03" })).multiTenant).toBe(true);
  });
});

test("an upgrade keeps applied and pending edits, and applying those does not undo it", async () => {
  await edit("b2b.location", "orgadmin", "delete", []);
  await applyChanges(sam, {});
  await edit("b2b.location", "orgadmin", "update", []);
  const rows = [
    { id: "organization", roles: ["orgadmin"], actions: ["create", "read", "update", "delete"], when: "own-organization" },
    { id: "auditor", roles: ["auditor"], actions: ["read"] },
  ];
  await installPresets(
    ambit.store,
    SHIPPED_PUTS.map((put) =>
      put.collection === "privilegeTables" && put.key === "b2b.location" ? { ...put, entry: { ...put.entry, rows } } : put,
    ),
  );
  const answers = () =>
    Promise.all(
      ["olga read", "olga update", "olga delete", "audrey read"].map((each) => ambit.allows(`${each} b2b.location dock`)),
    );
  expect(await answers()).toEqual([true, true, false, true]);
  expect((await listPendingChanges.show(sam)).listing.rows).toMatchObject([
    { cells: { by: "sam", details: [{ text: "Organization admin, update: Own organization (own-organization) → No" }] } },
  ]);
  await applyChanges(sam, {});
  expect(await answers()).toEqual([true, false, false, true]);
});

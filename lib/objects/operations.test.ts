import { expect, onTestFinished, test } from "vitest";
import { cellInWords } from "@/lib/listing/listing";
import { loadRecord } from "@/lib/store/find-records";
import { snapshotNow } from "@/lib/store/snapshot";
import { closeStore, openStore } from "@/lib/store/store";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import * as identity from "./change-identity";
import { changeOwner, changeSecondaryOwners } from "./change-owners";
import * as relationship from "./change-relationship";
import { createObject } from "./create-object";
import { deleteObject } from "./delete-object";
import { grantAccesses, revokeGrant } from "./grant-accesses";
import { listObjects } from "./list-objects";
import { lockForHost } from "./lock-for-host";
import { lockObject, unlockObject } from "./lock-object";
import { modifyObject } from "./modify-object";
import * as move from "./move-object";
import { objectHistory } from "./object-history";
import { nextRevision, reviseObject } from "./revise-object";
import { searchGrantees } from "./search-grantees";
import { showObject } from "./show-object";
import * as sign from "./sign-object";
import { designOffice } from "./testing/design-office";

const ambit = await openSharedTestAmbit();
const [ana, eli, max, gus] = ["ana", "eli", "max", "gus"].map(ambit.as);

/** In the lifecycle `probe`, an object's project names the one access that Gus has on it beside Show. */
const PROBED =
  `promote demote disable enable changepolicy schedule approve reject ignore override lock unlock changename changetype
  changevault addinterface removeinterface changeowner changesov revise delete grant revoke`.split(/\s+/);
const entries = [
  { who: "public", accesses: ["show"] },
  ...PROBED.map((access) => ({ who: "public", accesses: [access], when: { field: "project", in: [access] } })),
];
const signatures = [{ id: "s", approve: ["public"], reject: ["public"], ignore: ["public"] }];
const probe = { id: "probe", states: ["one", "two", "three"].map((id) => ({ id, entries, signatures })) };
await ambit.load({ ...designOffice, lifecycles: [...designOffice.lifecycles, probe] });

let made = 0;
async function stored(fields = {}, type = "plm.object") {
  const id = `o${++made}`;
  await ambit.import({ records: [{ type, id, fields: { lifecycle: "part", state: "draft", owner: "ana", ...fields } }] });
  return id;
}
const now = async () => (await snapshotNow(ambit.store)).revision;
const run = async (operation, caller, id, input = {}) => operation(caller, { id, startedFrom: await now(), ...input });
const fieldsOf = async (id, type = "plm.object") => (await loadRecord(await snapshotNow(ambit.store), type, id))?.fields;
const lastLogged = () => ambit.store.db.auditEntry.findFirst({ orderBy: { number: "desc" } });

test.each([
  ["promote", move.promoteObject, { signed: ["s"] }, {}, { state: ["three"], signed: undefined }],
  [
    "demote",
    move.demoteObject,
    { rejected: ["s"], overridden: true },
    {},
    { state: ["one"], rejected: undefined, overridden: undefined },
  ],
  ["disable", move.disableObject, {}, {}, { disabled: ["true"] }],
  ["enable", move.enableObject, { disabled: true }, {}, { disabled: undefined }],
  [
    "changepolicy",
    move.changeLifecycle,
    { signed: ["s"] },
    { lifecycle: "part" },
    { lifecycle: ["part"], state: ["draft"], signed: undefined },
  ],
  ["schedule", move.scheduleObject, {}, { dates: [{ state: "three", date: "2026-05-01" }] }, { schedule: ["2026-05-01 three"] }],
  ["approve", sign.approveObject, { rejected: ["s"] }, { signature: "s" }, { signed: ["s"], rejected: undefined }],
  ["reject", sign.rejectObject, { signed: ["s"] }, { signature: "s" }, { signed: undefined, rejected: ["s"] }],
  ["ignore", sign.ignoreSignature, { rejected: ["s"] }, { signature: "s" }, { signed: ["s"], rejected: undefined }],
  ["override", sign.overrideSignatures, {}, {}, { overridden: ["true"] }],
  ["lock", lockObject, {}, {}, { lockedBy: ["gus"] }],
  ["unlock", unlockObject, { lockedBy: "ana" }, {}, { lockedBy: undefined }],
  ["changename", identity.renameObject, {}, { name: " Hinge " }, { name: ["Hinge"] }],
  ["changetype", identity.changeKind, {}, { kind: "Tool" }, { kind: ["Tool"] }],
  ["changevault", identity.changeVault, {}, { vault: "Archive" }, { vault: ["Archive"] }],
  ["addinterface", identity.addInterface, { interfaces: ["a"] }, { interfaces: "b" }, { interfaces: ["a", "b"] }],
  ["removeinterface", identity.removeInterface, { interfaces: ["a", "b"] }, { interfaces: "a" }, { interfaces: ["b"] }],
  ["changeowner", changeOwner, {}, { owner: "eli" }, { owner: ["eli"] }],
  [
    "changesov",
    changeSecondaryOwners,
    { secondaryOwners: ["max"] },
    { secondaryOwners: ["eli"], inheritsFrom: ["bolt"] },
    { secondaryOwners: ["max", "eli"], inheritsFrom: ["bolt"] },
  ],
  ["revise", reviseObject, {}, {}, { state: ["two"] }],
  ["delete", deleteObject, {}, {}, { id: undefined }],
  ["grant", grantAccesses, {}, { grantee: "eli", accesses: ["show"] }, {}],
])("%s needs its own access and no other, and is audited", async (access, operation, before, input, after) => {
  const given = { lifecycle: "probe", state: "two", ...before };
  expect((await refusalOf(run(operation, gus, await stored(given), input))).code).toBe("forbidden");
  expect(await lastLogged()).toMatchObject({ action: "refused", actorId: "gus" });
  const id = await stored({ ...given, project: access });
  await run(operation, gus, id, input);
  const fields = (await fieldsOf(id)) ?? {};
  expect(Object.fromEntries(Object.keys(after).map((field) => [field, fields[field]]))).toEqual(after);
  expect(await lastLogged()).toMatchObject({ action: `object.${access}`, actorId: "gus", summary: expect.stringContaining(id) });
});

test("a part is created, changed, signed and released, and the page says what stands in the way", async () => {
  const { id } = await createObject(ana, { name: "Hinge", kind: "Part", lifecycle: "part", values: { project: " Zephyr " } });
  expect(await fieldsOf(id)).toMatchObject({ owner: ["ana"], state: ["draft"], revision: ["A"], project: ["Zephyr"] });
  expect((await refusalOf(run(modifyObject, ana, id, { values: { cost: "1" } }))).problems).toEqual([
    'values.cost: This form has no field "cost".',
  ]);
  const opened = await now();
  await run(modifyObject, ana, id, { values: { description: "Brass" } });
  expect((await refusalOf(modifyObject(ana, { id, startedFrom: opened, values: { description: "Steel" } }))).problems).toEqual([
    'Description: It is now "Brass".',
  ]);
  expect((await refusalOf(run(modifyObject, eli, id, { values: {} }))).message).toBe(
    "In this state owners have Modify, and you are not one.",
  );

  await run(move.promoteObject, ana, id);
  expect(await refusalOf(run(move.promoteObject, ana, id))).toMatchObject({
    code: "conflict",
    message: "The signature Release is missing.",
  });
  expect((await refusalOf(run(sign.approveObject, max, id, { signature: "other" }))).message).toBe(
    "You are not on the list of this signature.",
  );
  await run(modifyObject, max, id, { values: { cost: "42" } });
  await run(sign.ignoreSignature, max, id, { signature: "release" });
  expect(cellInWords((await showObject(ana, { id })).signatures[0]!.standing)).toBe("Ignored (max, 2026-03-02 09:00)");
  await run(move.promoteObject, ana, id);

  const next = await reviseObject(eli, { id });
  expect(await fieldsOf(next.id)).toMatchObject({
    name: ["Hinge"],
    revision: ["B"],
    state: ["draft"],
    owner: ["eli"],
    description: ["Brass"],
  });
  expect((await refusalOf(reviseObject(ana, { id }))).message).toMatch(/^Revision B exists already/);
  const clone = await createObject(ana, { original: id, name: "Copy", kind: "Part", lifecycle: "part", values: { project: "" } });
  expect(await fieldsOf(clone.id)).toMatchObject({ description: ["Brass"], revision: ["A"] });
  expect([(await fieldsOf(next.id))!.cost, (await fieldsOf(clone.id))!.cost, (await fieldsOf(clone.id))!.project]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect((await refusalOf(createObject(gus, { name: "N", kind: "K", lifecycle: "drawing", values: {} }))).code).toBe("forbidden");
});

test("revisions count on in their own style", () => {
  expect(["A", "Z", "AZ", "9", "A.09", "beta"].map(nextRevision)).toEqual(["B", "AA", "BA", "10", "A.10", "beta.1"]);
});

test("a grant passes on only what the grantor has and never grant, lapses with it, and is ended with revoke", async () => {
  const id = await stored({ lifecycle: "probe", state: "two", project: "grant" });
  for (const accesses of [["show", "read"], ["grant"]])
    expect((await refusalOf(run(grantAccesses, gus, id, { grantee: "eli", accesses }))).code).toBe("forbidden");

  const own = await stored();
  const { grant } = await run(grantAccesses, ana, own, { grantee: "gus", accesses: ["show", "read"] });
  expect((await showObject(gus, { id: own })).actions[0]).toMatchObject({ action: "show", why: ["Granted by Ana Designer."] });
  expect((await refusalOf(run(revokeGrant, eli, own, { grant }))).code).toBe("forbidden");
  expect((await refusalOf(run(revokeGrant, ana, await stored(), { grant }))).code).toBe("conflict");
  await run(changeOwner, ana, own, { owner: "eli" });
  expect(await ambit.allows(`gus show plm.object ${own}`)).toBe(false);
  expect(cellInWords((await showObject(eli, { id: own })).grants![0]!.standing)).toBe(
    "Lapsed (Ana Designer does not have Grant in the state Draft.)",
  );
  await run(revokeGrant, eli, own, { grant });
  expect((await lastLogged())!.summary).toBe(`Revoked Show and Read on ${own} from Gus Guest`);
  const { rows } = (await objectHistory.show(eli, { id: own })).listing;
  expect(
    rows.slice(0, 3).map(({ cells }) => ["subject", "change", "what"].map((column) => cellInWords(cells[column])).join("|")),
  ).toEqual(["Grant|Deleted|To Gus Guest", "Object (Change owner)|Changed|Owner", "Grant|Created|To Gus Guest"]);
});

test("a relationship is connected, changed, frozen, thawed and disconnected, each under its access", async () => {
  const [from, to] = [await stored(), await stored()];
  const link = { id: to, end: "to", other: from, kind: "uses" };
  expect((await refusalOf(relationship.connectObjects(eli, link))).code).toBe("forbidden");
  const { id } = await relationship.connectObjects(ana, link);
  expect((await refusalOf(relationship.connectObjects(ana, link))).message).toBe("These two are already connected in this way.");
  expect((await refusalOf(deleteObject(ana, { id: to }))).message).toBe("It has 1 relationship. Disconnect that first.");
  await ambit.load({ accessRules: [{ on: "relationship", name: "bom", entries: [] }] });
  expect((await refusalOf(run(relationship.changeRelationshipKind, ana, id, { kind: "bom" }))).message).toMatch(
    /^The rule on the relationship bom/,
  );

  const steps = [
    ["changetype", relationship.changeRelationshipKind, { kind: "needs" }, { kind: ["needs"] }],
    ["modify", relationship.modifyRelationship, { description: "Twice" }, { description: ["Twice"], from: [from] }],
    ["freeze", relationship.freezeRelationship, {}, { frozen: ["true"] }],
    ["thaw", relationship.thawRelationship, {}, { kind: ["needs"] }],
    ["disconnect", relationship.disconnectObjects, {}, { isGone: true }],
  ] as const;
  for (const [action, operation, input, after] of steps) {
    expect((await refusalOf(run(operation, eli, id, input))).code).toBe("forbidden");
    if (action === "thaw")
      expect((await refusalOf(run(relationship.disconnectObjects, ana, id))).message).toBe("The relationship is frozen.");
    await run(operation, ana, id, input);
    expect((await fieldsOf(id, "plm.relationship")) ?? { isGone: true }).toMatchObject(after);
    expect((await lastLogged())!.action).toBe(`relationship.${action}`);
  }
});

test("of two people who lock or promote at the same moment, in two processes, one wins and the other is told", async () => {
  const store = openStore(ambit.url, ambit.store.clock);
  onTestFinished(() => closeStore(store));
  async function race(operation, id) {
    const input = { id, startedFrom: await now() };
    const outcomes = await Promise.allSettled([operation(ana, input), operation({ ...eli, store }, input)]);
    return outcomes.flatMap((outcome) => (outcome.status === "rejected" ? outcome.reason.message : []));
  }
  const id = await stored();
  const told = await race(lockObject, id);
  expect(told).toEqual([`${{ ana: "Ana Designer", eli: "Eli Engineer" }[(await fieldsOf(id))!.lockedBy![0]!]} holds the lock.`]);
  expect(await race(move.promoteObject, id)).toEqual([`Someone else has just moved ${id} to Review, so nothing was done.`]);

  // Here both could promote twice over, so only the state that they saw stops the second.
  await ambit.load({
    lifecycles: [
      { id: "free", states: ["a", "b", "c"].map((state) => ({ id: state, entries: [{ who: "public", accesses: "all" }] })) },
    ],
  });
  const free = await stored({ lifecycle: "free", state: "a" });
  expect([(await race(move.promoteObject, free)).length, (await fieldsOf(free))!.state]).toEqual([1, ["b"]]);
});

test("a host application takes the lock as part of edit-file, also where locking is enforced", async () => {
  const id = await stored({ lifecycle: "drawing", state: "open" });
  const ask = (person, name, caller = ambit.asKey("cad", "decide", "records"), object = id) =>
    lockForHost(caller, {
      subject: { type: "user", id: person },
      action: { name },
      resource: { type: "plm.object", id: object },
    });
  for (const caller of [ambit.asKey("cad", "decide"), ana])
    expect((await refusalOf(ask("ana", "edit-file", caller))).code).toBe("forbidden");
  expect(await ask("ana", "lock")).toEqual({ decision: false });
  expect(await Promise.all([ask("ana", "edit-file"), ask("eli", "edit-file")])).toEqual([
    { decision: true },
    { decision: false, context: { lockedBy: "ana" } },
  ]);
  expect(await lastLogged()).toMatchObject({ actorId: "cad", summary: `Locked ${id} for Ana Designer` });
  expect([await ask("gus", "edit-file"), await ask("ana", "edit-file", undefined, "absent")]).toEqual([
    { decision: false },
    { decision: false },
  ]);
  expect([await ask("ana", "unlock"), (await fieldsOf(id))!.lockedBy]).toEqual([{ decision: true }, undefined]);
});

test("a type of one's own has the same screens and operations", async () => {
  await ambit.import({ types: [{ id: "tool", governedBy: "lifecycle", fields: { weight: { as: "number" } } }] });
  const { id, href } = await createObject(ana, {
    type: "tool",
    name: "Jig",
    kind: "Jig",
    lifecycle: "part",
    values: { weight: "4" },
  });
  expect(href).toBe(`/objects/${id}?type=tool`);
  await run(move.promoteObject, ana, id, { type: "tool" });
  const { listing, tabs } = await listObjects.show(ana, { type: "tool" });
  expect([listing.rows.map(({ cells }) => cellInWords(cells.state)), tabs.length]).toEqual([["Review"], 2]);
});

test("a grant goes to a group or a role too, but only to one that the grantor knows of", async () => {
  const more = { roles: [{ id: "tester", name: "Tester" }], groups: [{ id: "board", name: "Board", members: ["gus"] }] };
  await ambit.import({ ...more, people: [{ id: "tess", employee: true, roles: ["tester"] }] });
  const id = await stored({ vault: "Restricted" });
  const offered = async (text) => (await searchGrantees(ana, { id, text })).map(({ value }) => value);
  expect([await offered("engineer"), await offered("tester"), await offered("board")]).toEqual([
    ["person:eli", "group:engineers"],
    ["role:tester"],
    [],
  ]);
  expect(await offered("ana")).not.toContain("person:ana");
  expect((await refusalOf(searchGrantees(max, { id, text: "" }))).code).toBe("forbidden");
  for (const grantee of [{ group: "engineers" }, { role: "tester" }])
    await run(grantAccesses, ana, id, { grantee, accesses: ["show"] });
  expect(await ambit.who(`show plm.object ${id}`)).toEqual(["ana", "eli", "max", "tess"]);
  const refused = async (grantee) => (await refusalOf(run(grantAccesses, ana, id, { grantee, accesses: ["show"] }))).problems;
  expect([await refused({ group: "board" }), await refused({ group: "none" }), await refused("")]).toEqual([
    ['grantee: There is no group "board".'],
    ['grantee: There is no group "none".'],
    ["grantee: Choose a person, a group or a role."],
  ]);
});

import { describe, expect, test } from "vitest";
import { sendPasswordLink } from "@/lib/auth/mail-links";
import { searchConsole } from "@/lib/console/search-console";
import { showConsole } from "@/lib/console/show-console";
import { exportFile } from "@/lib/exchange/export-file";
import { importRows } from "@/lib/exchange/testing/tables";
import { groupHistory, personHistory } from "@/lib/history/list-history";
import { showHome } from "@/lib/home/show-home";
import { createRecord } from "@/lib/records/create-record";
import { deleteRecords } from "@/lib/records/delete-records";
import { listRecordTypes } from "@/lib/records/list-record-types";
import { listRecords } from "@/lib/records/list-records";
import { searchOptions } from "@/lib/records/search-options";
import { showRecord } from "@/lib/records/show-record";
import { showEditRecordForm, showNewRecordForm } from "@/lib/records/show-record-form";
import { updateRecord } from "@/lib/records/update-record";
import { Refusal } from "@/lib/refusal";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { addMembers, removeMembers, searchGroups } from "./change-members";
import { invitePerson } from "./invite-person";
import { inviteWaiting } from "./invite-waiting";
import { listGroups } from "./list-groups";
import { listOrganizations } from "./list-organizations";
import { listPeople } from "./list-people";
import { setDisabled } from "./set-disabled";
import { showGroup } from "./show-group";
import { showOrganization } from "./show-organization";
import { showPerson } from "./show-person";
import { showEditPersonForm, showNewPersonForm } from "./show-person-form";
import { twoOrganizations } from "./testing/two-organizations";

const ambit = await openSharedTestAmbit();
await ambit.load(twoOrganizations);
const [olga, uma] = ["olga", "uma"].map(ambit.as);
const { world } = await snapshotNow(ambit.store);

const UNIT = "b2b.organizational-unit";
const MATRIX = "b2b.approval-matrix";
const TYPES = ["user", "group", "organization", ...new Set(twoOrganizations.records.map(({ type }) => type))];

/** All that some work tells its caller, be it a result, a file or a refusal. */
async function told(work) {
  try {
    const result = await work;
    return result?.bytes ? Buffer.from(result.bytes).toString() : (JSON.stringify(result) ?? "");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return JSON.stringify([error.code, error.message, error.problems]);
  }
}

const save = (caller, type, id, values) => updateRecord(caller, { type, id, startedFrom: 1_000_000, values });
const idsIn = ({ listing }) => listing.rows.map(({ id }) => id);

describe.each([
  ["an orgadmin", olga],
  ["a selfadmin", uma],
])("%s", (_who, caller) => {
  test("reads nothing of another organization on any screen, in any column, picker or file", async () => {
    const answers = [];
    const ask = async (screen, input = {}) => answers.push(await told(screen(caller, input)));
    for (const screen of [
      showHome,
      showConsole,
      listRecordTypes,
      listPeople.show,
      listGroups.show,
      listOrganizations.show,
      showNewPersonForm,
    ])
      await ask(screen);
    for (const text of ["secret", "HQ", "Bolt"]) for (const search of [searchConsole, searchGroups]) await ask(search, text);
    for (const [screen, id] of [
      [showPerson, "pat"],
      [showEditPersonForm, "pat"],
      [showGroup, "team"],
      [showOrganization, "ACME"],
    ])
      await ask(screen, { id });
    for (const type of TYPES) {
      const { fields } = world.types.get(type);
      const cols = ["code", "name", ...Object.keys(fields)].join(",");
      await ask(listRecords.show, { type, cols });
      await ask(listRecords.download, { type, cols, format: "csv" });
      await ask(showNewRecordForm, { type });
      for (const id of await ambit.list(`${caller.actor.id} read ${type}`))
        for (const screen of [showRecord, showEditRecordForm]) await ask(screen, { type, id });
      for (const field of Object.keys(fields).filter((name) => fields[name].refers))
        await ask(searchOptions, { type, field, intent: "write", text: "" });
    }
    expect(answers.join()).toContain("Head office");
    expect(answers.flatMap((answer) => answer.match(/.{0,120}secret.{0,40}/i) ?? [])).toEqual([]);
  });

  test("is answered alike about a hidden id and a free one, in URLs, actions and imports", async () => {
    const bundle = (document) => ambit.import(document, caller);
    const attempts = {
      "secret-user": [
        (id) => showPerson(caller, { id }),
        (id) => showEditPersonForm(caller, { id }),
        (id) => personHistory.show(caller, { id }),
        (id) => save(caller, "user", id, { name: "Mine" }),
        (id) => setDisabled(caller, { id, disabled: true }),
        (id) => deleteRecords(caller, { type: "user", ids: [id] }),
        (person) => sendPasswordLink(caller, { person }),
        (id) => inviteWaiting(caller, { people: [id] }),
        (manager) => save(caller, UNIT, "acme-hq", { manager }),
        (id) => importRows(caller, "people", ["id,name", `${id},Mine`]),
        (id) => bundle({ people: [{ id, organization: "ACME" }] }),
        (id) => bundle({ mode: "merge", people: [{ id, to: "2001-01-01" }] }),
        (id) => bundle({ remove: [{ type: "user", id }] }),
      ],
      "secret-admin": [(id) => addMembers(caller, { group: "team", members: [id] })],
      "secret-group": [
        (id) => showGroup(caller, { id }),
        (id) => groupHistory.show(caller, { id }),
        (group) => listPeople.download(caller, { group, format: "csv" }),
        (group) => addMembers(caller, { group, members: ["uma"] }),
        (group) => removeMembers(caller, { group, members: ["pat"] }),
        (id) => importRows(caller, "people", ["id,groups", `uma,${id}`]),
      ],
      "secret-third": [
        (id) => showOrganization(caller, { id }),
        (id) => save(caller, "organization", id, { name: "Mine" }),
        (of) => listRecords.show(caller, { type: MATRIX, of, by: "createdFor" }),
        (organization) => createRecord(caller, { type: "b2b.accounting-code-value", values: { code: "X", organization } }),
        (organization) => invitePerson(caller, { values: { name: "X", email: "x@acme.example", organization } }),
        (id) => importRows(caller, "b2b.accounting-code-value", ["code,organization", `X,${id}`]),
      ],
      "Secret Third": [(name) => importRows(caller, MATRIX, ["code,createdFor", `X,${name}`])],
      "secret-unit": [
        (id) => showRecord(caller, { type: UNIT, id }),
        (id) => showEditRecordForm(caller, { type: UNIT, id }),
        (of) => showNewRecordForm(caller, { type: UNIT, of, by: "parent" }),
        (parent) => save(caller, UNIT, "acme-hq", { parent }),
        (id) => deleteRecords(caller, { type: UNIT, ids: [id] }),
        (id) => importRows(caller, UNIT, ["code,parent", `X,${id}`]),
        (id) => bundle({ records: [{ type: UNIT, id, fields: { organization: "ACME" } }] }),
      ],
    };
    for (const [hidden, some] of Object.entries(attempts)) {
      for (const attempt of some) {
        const answer = async (id) => JSON.stringify(await refusalOf(attempt(id))).replaceAll(id, "?");
        expect(await answer(hidden), String(attempt)).toBe(await answer("nothing-at-all"));
      }
    }
  });

  test("has no export of everything", async () => {
    for (const input of [{}, { template: "true" }, { as: "people" }, { as: "companies", template: "true" }])
      expect((await refusalOf(exportFile(caller, input))).code).toBe("forbidden");
  });
});

test("counts, search and filters reach only one's own", async () => {
  expect((await listGroups.show(olga, {})).listing.rows.map(({ cells }) => cells["*members"])).toEqual([1]);
  expect((await showGroup(olga, { id: "team" })).listing.total).toBe(1);
  expect((await showHome(olga)).own.lists[0].excerpt.total).toBe(2);
  expect((await listPeople.show(olga, {})).waiting.total).toBe(2);
  expect(idsIn(await listPeople.show(olga, { q: "secret" }))).toEqual([]);
  for (const asked of [(text) => ({ q: text }), (text) => ({ "f.createdFor": text })]) {
    const found = async (text) => idsIn(await listRecords.show(olga, { type: MATRIX, ...asked(text) }));
    expect(await found("secret-third")).toEqual(await found("nothing-at-all"));
  }
});

test("a recipient sees the owner's name, but not the other recipients, and changes nothing", async () => {
  const { details, may } = await showRecord(olga, { type: MATRIX, id: "joint" });
  expect(details.find(({ label }) => label === "Organization").value).toMatchObject([{ text: "Bolt Works", href: undefined }]);
  expect(details.map(({ label }) => label)).not.toContain("Created for");
  expect(may).toMatchObject({ write: false, delete: false });
  const guess = (list) => told(importRows(olga, MATRIX, ["id,createdFor", `joint,${list}`]));
  expect(await guess("ACME;secret-third")).toContain("forbidden");
  expect(await guess("ACME;secret-third")).toBe(await guess("ACME;BOLT"));
});

test("codes that another organization uses are free, and ids are generated", async () => {
  const made = [
    await createRecord(olga, { type: "b2b.location", values: { code: "YARD" } }),
    await createRecord(olga, { type: "b2b.accounting-code-value", values: { code: "4410", organization: "" } }),
    await createRecord(uma, { type: "b2b.business-rule", values: { code: "LANG", kind: "preference", owner: "uma" } }),
  ];
  for (const { id, href } of made)
    expect([id, href]).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), expect.stringContaining(id)]);
  expect((await refusalOf(save(uma, "b2b.business-rule", made[2].id, { organization: "" }))).message).toBe(
    "Organization is required.",
  );
  expect((await importRows(olga, MATRIX, ["code", "JOINT", "OWN"])).tallies).toMatchObject([{ added: 2, changed: 0 }]);
});

test("an address of another organization is refused without a cause, one at a time, and logged", async () => {
  const invite = (email) => refusalOf(invitePerson(olga, { values: { name: "X", email } }));
  expect((await invite("pat@acme.example")).message).toBe("Someone else has the email address pat@acme.example.");
  expect((await invite("SECRET-USER@bolt.example")).problems).toEqual([
    "values.email: You cannot use the address SECRET-USER@bolt.example. Choose another, or ask a security administrator.",
  ]);
  const rows = ["email", "secret-user@bolt.example", "secret-admin@bolt.example"];
  expect((await refusalOf(importRows(olga, "people", rows))).problems).toHaveLength(1);
  expect(await ambit.store.db.auditEntry.findFirst({ orderBy: { number: "desc" } })).toMatchObject({
    action: "refused",
    actorId: "olga",
  });
});

test("what stands in the way of deleting is named only if it is one's own", async () => {
  const obstacles = async (id) => (await refusalOf(deleteRecords(olga, { type: "user", ids: [id] }))).problems;
  expect(await obstacles("pat")).toEqual(["Pat Peer: This person is still named by something that is not open to you."]);
  expect(await obstacles("uma")).toEqual(
    expect.arrayContaining([
      "Uma User: This person is still named by group Team, as manager.",
      "Uma User: This person is still named by organizational unit HQ, as manager.",
    ]),
  );
});

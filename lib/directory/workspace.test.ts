import { once } from "node:events";
import { SMTPServer } from "smtp-server";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { sendPasswordLink } from "@/lib/auth/mail-links";
import { showLink } from "@/lib/auth/one-time-links";
import { previewAssignment } from "@/lib/authorizations/preview-assignment";
import { showConsole } from "@/lib/console/show-console";
import { exportFile } from "@/lib/exchange/export-file";
import { importBundle } from "@/lib/exchange/import-bundle";
import { importRows } from "@/lib/exchange/testing/tables";
import { showHome } from "@/lib/home/show-home";
import { createRecord } from "@/lib/records/create-record";
import { deleteRecords } from "@/lib/records/delete-records";
import { showRecord } from "@/lib/records/show-record";
import { showEditRecordForm, showNewRecordForm } from "@/lib/records/show-record-form";
import { updateRecord } from "@/lib/records/update-record";
import { snapshotNow } from "@/lib/store/snapshot";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { invitePerson } from "./invite-person";
import { inviteWaiting } from "./invite-waiting";
import { listOrganizations } from "./list-organizations";
import { listPeople } from "./list-people";
import { showGroup } from "./show-group";
import { showPerson } from "./show-person";
import { showEditPersonForm, showNewPersonForm } from "./show-person-form";
import { twoOrganizations } from "./testing/two-organizations";

const ambit = await openSharedTestAmbit();
await ambit.load({
  ...twoOrganizations,
  people: [
    ...twoOrganizations.people,
    { id: "sam", email: "sam@example.com", employee: true, roles: ["security-admin"] },
    { id: "shopper", roles: ["ROLE_SMSHOPADMIN"], shops: ["north"] },
    { id: "clerk", shops: ["north", "south"] },
    { id: "tess", roles: ["tenancy-admin"] },
  ],
  records: [
    ...twoOrganizations.records,
    { type: "erp.department", id: "IT" },
    { type: "tenancy.tenant", id: "t1" },
    ...["north", "south"].map((id) => ({ type: "shop.shop", id })),
  ],
});
const [olga, uma, root, sam, shopper, tess] = ["olga", "uma", "root", "sam", "shopper", "tess"].map(ambit.as);

const save = (caller, type, id, values) => updateRecord(caller, { type, id, startedFrom: 1_000_000, values });
const shown = ({ fields }) =>
  fields
    .filter(({ hidden }) => !hidden)
    .map(({ name }) => name)
    .join(" ");
const people = async () => [...(await snapshotNow(ambit.store)).world.people.values()];
const personWith = async (email) => (await people()).find((person) => person.email === email);
const tokenOf = ({ href }) => href.split("/").at(-1);
const invite = async (email, more = {}) =>
  invitePerson(olga, { values: { ...(await showNewPersonForm(olga)).initial.values, name: "New One", email, ...more } });

describe("an orgadmin", () => {
  test("starts at their users and price lists, in their own words", async () => {
    expect((await showHome(olga)).own.lists.map(({ title }) => title)).toEqual(["Your users", "Your price lists"]);
    const labels = (await showConsole(olga)).navigation.flatMap(({ items }) => items.map(({ label }) => label));
    expect(labels).toEqual(expect.arrayContaining(["Users", "User groups", "Organization profile"]));
    expect((await listOrganizations.show(olga, {})).ownHref).toBe("/organizations/ACME");
    expect((await showHome(sam)).own).toBeUndefined();
  });

  test("is shown nothing of the ERP, and only the roles that they may grant", async () => {
    const form = await showNewPersonForm(olga);
    expect(shown(form)).toBe("name email phone roles from to disabled");
    expect(form.roles.map(({ label }) => label)).toEqual(["Organization admin", "Organization user"]);
    expect((await listPeople.show(olga, {})).listing.columns.map(({ id }) => id).join()).not.toMatch(
      /employee|department|shops|tenants/,
    );
    expect(JSON.stringify((await showPerson(olga, { id: "uma" })).record.details)).not.toMatch(/Employee|Department/);
    const { bytes } = await exportFile(olga, { as: "people", template: "true" });
    expect(Buffer.from(bytes).toString().trim()).toBe("name,email,phone,roles,from,to,disabled,groups");
  });

  test("invites a selfadmin of their organization, or nobody", async () => {
    const { link } = await invite("nia@acme.example");
    expect(await personWith("nia@acme.example")).toMatchObject({ organization: "ACME", roles: ["selfadmin"], employee: false });
    expect([link.delivery, (await showLink(olga, { token: tokenOf(link) })).email]).toEqual(["off", "nia@acme.example"]);
    expect((await invite("later@acme.example", { from: "2027-01-01" })).link).toBeUndefined();
    const count = (await people()).length;
    expect((await refusalOf(invite(""))).problems).toEqual(["values.email: Email is required: it is what they sign in with."]);
    expect((await refusalOf(invite("boss@acme.example", { roles: ["superadmin"] }))).code).toBe("forbidden");
    expect(await people()).toHaveLength(count);
  });

  test("imports users row by row under their own rights, and then invites them", async () => {
    const rows = ["Name,Email,Roles", "Ivo,ivo@acme.example,", "Ada,ada@acme.example,Organization admin"];
    expect((await refusalOf(importRows(olga, "people", [...rows, "Max,max@acme.example,superadmin"]))).problems).toEqual([
      expect.stringMatching(/^Row 4.*There is no role "superadmin"/),
    ]);
    await importRows(olga, "people", rows);
    const [ivo, ada] = [await personWith("ivo@acme.example"), await personWith("ada@acme.example")];
    expect([ivo, ada]).toMatchObject([
      { organization: "ACME", roles: ["selfadmin"], employee: false },
      { organization: "ACME", roles: ["selfadmin", "orgadmin"] },
    ]);
    const links = await inviteWaiting(olga, { people: [ivo.id, ada.id, "secret-user", "root"] });
    expect(links.map(({ name }) => name)).toEqual(["Ada", "Ivo"]);
    expect((await listPeople.show(olga, {})).waiting.next.map(({ id }) => id)).toEqual(["pat", "uma"]);
  });

  test("holds no link that outlives the address that it was for, or their right to issue it", async () => {
    for (const [index, change] of [
      { email: "moved@acme.example" },
      { roles: ["security-admin"] },
      { organization: "BOLT" },
    ].entries()) {
      const { link } = await invite(`held${index}@acme.example`);
      const kind = async () => (await showLink(olga, { token: tokenOf(link) })).kind;
      await save(olga, "user", link.person, { roles: ["orgadmin"] });
      expect(await kind()).toBe("password");
      await ambit.load({ mode: "merge", people: [{ id: link.person, ...change }] });
      expect([await kind(), (await showPerson(sam, { id: link.person })).signIn]).toEqual(["invalid", "not-invited"]);
      await ambit.load({ remove: [{ type: "user", id: link.person }] });
    }
  });

  test("keeps the profile", async () => {
    await save(olga, "organization", "ACME", { city: "Ghent", email: "office@acme.example" });
    expect((await showEditRecordForm(olga, { type: "organization", id: "ACME" })).initial.values).toMatchObject({
      city: "Ghent",
    });
  });

  test.each(["b2b.approval-matrix", "b2b.approval-delegation-table"])("offers a %s by exact code", async (type) => {
    const { fields, initial } = await showNewRecordForm(olga, { type });
    expect(fields.find(({ name }) => name === "createdFor").takesCodes).toBe(true);
    const create = (createdFor) => createRecord(olga, { type, values: { ...initial.values, code: "M", createdFor } });
    for (const near of ["bolt", "BOL", "Bolt Works"])
      expect((await refusalOf(create([near]))).problems).toEqual([`values.createdFor: There is no organization "${near}".`]);
    const { id } = await create([" BOLT "]);
    expect(await ambit.allows(`secret-admin read ${type} ${id}`)).toBe(true);
    expect(JSON.stringify(await showRecord(olga, { type, id }))).not.toContain("Bolt Works");
    await importRows(olga, type, ["code,created for", "M,secret-third"]);
    expect(await ambit.allows(`secret-admin read ${type} ${id}`)).toBe(false);
  });

  test("cannot end a delegation before it starts", async () => {
    const values = { code: "LATE", validFrom: "2026-05-02", validTo: "2026-05-01" };
    expect((await refusalOf(createRecord(olga, { type: "b2b.approval-delegation-table", values }))).problems).toEqual([
      "values.validTo: The end, 2026-05-01, is before the start, 2026-05-02.",
    ]);
  });

  test("can create each kind of record that their tables allow, from what the form starts with", async () => {
    const types = [...(await snapshotNow(ambit.store)).world.types.keys()].filter((id) => /^b2b\.(?!price)/.test(id));
    const created = [];
    for (const type of types) {
      const form = await showNewRecordForm(olga, { type }).catch(() => undefined);
      if (!form) continue;
      expect(shown(form)).not.toContain("organization");
      const { id } = await createRecord(olga, { type, values: { ...form.initial.values, code: "NEW" } });
      created.push((await showRecord(olga, { type, id })).code);
    }
    expect(created).toEqual(Array(13).fill("NEW"));
  });
});

describe("a selfadmin", () => {
  test("gets what is theirs, and owns what they add", async () => {
    expect((await showHome(uma)).own.lists.map(({ excerpt }) => excerpt.total)).toEqual([0, 0, 2, 1, 1]);
    expect(shown(await showEditPersonForm(uma, { id: "uma" }))).toBe("name email phone roles");
    const starting = async (type) => (await showNewRecordForm(uma, { type })).initial.values;
    expect(await starting("b2b.payment-instrument")).toMatchObject({ owner: "uma", organization: "ACME" });
    expect(await starting("b2b.business-rule")).toMatchObject({ owner: "uma", organization: "ACME", kind: "preference" });
  });

  test("knows the members of their group by name only", async () => {
    const page = await showGroup(uma, { id: "team" });
    expect(page.names).toEqual([{ id: "pat", name: "Pat Peer" }]);
    expect(JSON.stringify(page)).not.toContain("pat@");
  });
});

test("a superadmin has all organizations, and a new one gets a code that can be typed", async () => {
  const { id } = await createRecord(root, { type: "organization", values: { name: "Delta" } });
  expect((await showHome(root)).own.lists[0]).toMatchObject({ title: "Organizations", excerpt: { total: 4 } });
  expect(id).toMatch(/^\w{4}-\w{4}-\w{4}$/);
  expect(await listOrganizations.show(root, {})).toMatchObject({ ownHref: undefined, listing: { total: 4 } });
});

test("no write path takes a card number in any field of a payment instrument, and no refusal repeats it", async () => {
  const type = "b2b.payment-instrument";
  const { id } = await createRecord(uma, { type, values: { code: "V", owner: "uma", lastFour: "0042", expires: "2030-01-31" } });
  const writes = ["4111111111111111", "Visa 4111 1111 1111 1111", "4111-1111-1111-1112", "４１１１.１１１１.１１１１.１"].flatMap(
    (number) => [
      ...["code", "name", "lastFour", "expires", "kind"].map((field) => () => save(uma, type, id, { [field]: number })),
      () => createRecord(olga, { type, values: { code: "W", name: number } }),
      () => importRows(olga, type, ["code,name", `W,${number}`]),
      () => ambit.import({ records: [{ type, id: number }] }, ambit.asKey("feed", "records")),
      () => ambit.import({ records: [{ type, id: "W", name: number }] }),
    ],
  );
  for (const write of writes) {
    const told = (await refusalOf(write())).problems.join();
    expect([told.includes("Give only its last four digits"), /1111|１/.test(told)]).toEqual([true, false]);
  }
  expect((await refusalOf(save(uma, type, id, { lastFour: "12345" }))).message).toBe("Give exactly four digits.");
});

describe("the other delegated admins", () => {
  test("a shop admin keeps another shop's assignment, and is told which roles need another", async () => {
    const form = await showEditPersonForm(shopper, { id: "clerk" });
    expect(shown(form)).toBe("name email phone roles from to disabled shops");
    expect(form.fields.find(({ name }) => name === "shops").locked).toEqual(["south"]);
    expect((await refusalOf(save(shopper, "user", "clerk", { shops: ["north"] }))).code).toBe("forbidden");
    const needing = form.roles
      .filter(({ without }) => without)
      .map(({ value, companions }) => `${value} ${companions}`.replaceAll("ROLE_SMCALLCENTER", ""));
    expect(needing.sort()).toEqual([
      "CREATEMANAGEDLISTS LOGINSF",
      "CUSTOMER ORDERAPPROVE,ORDERCONFIRM,ORDERPROCESS",
      "LOGINONBEHALF LOGINSF",
      "ORDERAPPROVE CUSTOMER",
      "ORDERCONFIRM CUSTOMER",
      "ORDERPROCESS CUSTOMER",
    ]);
    expect((await showNewPersonForm(shopper)).initial.values).toMatchObject({ shops: ["north"], roles: [] });
  });

  test("a tenancy admin assigns tenants, but not on premises", async () => {
    await save(tess, "user", "clerk", { tenants: ["t1"] });
    expect(shown(await showEditPersonForm(tess, { id: "clerk" }))).toContain("tenants");
    await ambit.load({ settings: { multiTenant: false } });
    expect(shown(await showEditPersonForm(tess, { id: "clerk" }))).not.toContain("tenants");
  });
});

describe("a security administrator", () => {
  test("is told who controls the members of an organization's group", async () => {
    await ambit.load({ groups: [{ id: "staff" }] });
    expect((await previewAssignment(sam, { kind: "group", id: "team" })).control).toEqual({
      title: "Acme Tools controls who is in this group",
      text: expect.stringMatching(/^Ada, Olga Admin, Root Super and Uma User can change its members/),
    });
    expect((await previewAssignment(sam, { kind: "group", id: "staff" })).control).toBeUndefined();
  });

  test("cannot lock the last one out by any console write", async () => {
    await ambit.store.db.password.create({ data: { person: "sam", hash: "any" } });
    const bundle = (document, more) => importBundle(sam, { document: { ambit: 1, mode: "merge", ...document }, ...more });
    for (const write of [
      () => deleteRecords(sam, { type: "user", ids: ["sam"] }),
      () => importRows(sam, "people", ["id,roles", "sam,"]),
      () => importRows(sam, "people", ["id,email", "sam,"]),
      () => bundle({ people: [{ id: "sam", disabled: true }] }, { dryRun: true }),
      () => bundle({ people: [{ id: "sam", to: "2030-01-01" }] }),
      () => bundle({ remove: [{ type: "user", id: "sam" }] }),
      () => bundle({ privilegeTables: [{ id: "core.policy", rows: [] }] }, { apply: true }),
    ])
      expect(await refusalOf(write())).toMatchObject({ code: "conflict", message: expect.stringContaining("can sign in") });
    expect(await ambit.allows("sam apply console.policy any")).toBe(true);
  });
});

describe("with SMTP_URL", async () => {
  const received = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) => done(address.startsWith("bounce") ? new Error("No such mailbox") : undefined),
    async onData(stream, { envelope }, done) {
      const text = Buffer.concat(await stream.toArray())
        .toString()
        .replaceAll("=\r\n", "");
      const token = /welcome\/(\S+)/.exec(text)[1];
      // Another connection sees the link only if its transaction is over.
      received.push({ to: envelope.rcptTo.map(({ address }) => address), text, link: await showLink(olga, { token }) });
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `smtp://127.0.0.1:${server.server.address().port}`;
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  afterEach(() => {
    received.length = 0;
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  test("a link is mailed after the commit, to that person alone", async () => {
    vi.stubEnv("SMTP_URL", url).stubEnv("AMBIT_URL", "https://ambit.example/");
    const { link } = await invite("mia@acme.example", { name: "Mia\r\nBcc: other@acme.example" });
    expect(link.delivery).toBe("sent");
    expect(received).toMatchObject([{ to: ["mia@acme.example"], link: { kind: "password" } }]);
    expect(received[0].text).toContain(`https://ambit.example${link.href}`);
    expect(received[0].text).toContain("From: Ambit <ambit@ambit.example>");
    await refusalOf(invite("mia@acme.example"));
    expect((await sendPasswordLink(sam, { person: "sam" })).delivery).toBe("sent");
    expect(received.map(({ text }) => /Subject: (.*)/.exec(text)[1])).toEqual([
      "You are invited to Ambit",
      "Choose a new password for Ambit",
    ]);
  });

  test("a mail that fails is reported and logged, and its link still works", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    for (const [index, setting] of [url, "not a URL"].entries()) {
      vi.stubEnv("SMTP_URL", setting);
      const { link } = await invite(`bounce${index}@acme.example`);
      expect([link.delivery, (await showLink(olga, { token: tokenOf(link) })).kind]).toEqual(["failed", "password"]);
      expect((await ambit.store.db.auditEntry.findFirst({ orderBy: { number: "desc" } })).action).toBe("mail.failed");
    }
    expect(logged.mock.calls.join()).toMatch(/No such mailbox.*SMTP_URL is not like/s);
  });
});

import { afterAll, expect, test, vi } from "vitest";
import { POST as importRoute } from "@/app/api/v1/import/route";
import { choosePassword, issuePasswordLink } from "@/lib/auth/one-time-links";
import { signInWithPassword } from "@/lib/auth/sign-in";
import { exportFile } from "@/lib/exchange/export-file";
import { importFile } from "@/lib/exchange/import-file";
import { personHistory } from "@/lib/history/list-history";
import { createKey } from "@/lib/keys/manage-keys";
import { cellInWords } from "@/lib/listing/listing";
import { visitorFrom } from "@/lib/model/actor";
import { applyChanges, discardChanges } from "@/lib/policy/apply-changes";
import { headInWords, readLogHead } from "@/lib/store/audit-log";
import { closeStore, servedStore } from "@/lib/store/store";
import { queryOnce } from "@/lib/store/testing/database";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { listEntries } from "./list-entries";
import { showEntry } from "./show-entry";
import { showVerification } from "./show-verification";

const ambit = await openSharedTestAmbit();
vi.stubEnv("DATABASE_URL", ambit.url);
afterAll(() => closeStore(servedStore()));

const [sam, audrey, visitor] = [ambit.as("sam"), ambit.as("audrey"), { store: ambit.store, actor: visitorFrom("127.0.0.1") }];
const project = (id, fields = {}) => ({ type: "erp.project", id, name: `Name of ${id}`, fields: { company: "1", ...fields } });
const permission = (level) => ({ id: "ALL", kind: "role", process: "project", rules: [{ level }] });
const line = (price) => ({ list: "L", item: "BOLT", unit: "each", quantity: "1", price });
await ambit.load({
  companies: [{ id: "1" }, { id: "2" }],
  organizations: [{ id: "acme" }],
  roles: [{ id: "reader" }],
  people: [
    { id: "sam", email: "sam@example.com", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    { id: "rita", roles: ["reader"] },
    { id: "ana", name: "Ana" },
  ],
  privilegeTables: [{ id: "readers", type: "console.audit", rows: [{ roles: ["reader"], actions: ["read"] }] }],
  records: [project("P1"), { type: "b2b.price-list", id: "L", fields: { organization: "acme", currency: "EUR" } }],
  priceLines: [line("1.50")],
});

const said = ({ listing }, ...columns) =>
  listing.rows.map(({ cells }) => columns.map((id) => cellInWords(cells[id])).join(" | "));
const entries = async (input) => said(await listEntries.show(audrey, input), "event", "who", "summary");
const newest = async () => String((await readLogHead(ambit.store.db)).number);
const lastEntry = async (caller = audrey, input = {}) => showEntry.show(caller, { number: await newest(), ...input });
const lastChanges = async (caller?) => said(await lastEntry(caller), "subject", "change", "what", "from", "to");

test("an entry shows before and after, for the directory, settings, records and prices", async () => {
  await ambit.import({
    mode: "merge",
    settings: { enabled: false },
    people: [{ id: "ana", roles: ["auditor"] }],
    groups: [{ id: "team", name: "Team", members: ["ana"] }],
    companies: [{ id: "2", name: "Two" }],
    records: [project("P1", { company: "2" })],
    priceLines: [line("1.75")],
  });
  expect(await lastChanges()).toEqual([
    "The settings | Changed | Data permissions | On | Off",
    "Company 2 (Two) | Changed | Name | 2 | Two",
    "Person ana (Ana) | Changed | Roles |  | Auditor",
    "Group team (Team) | Created | Name |  | Team",
    "Group team (Team) | Created | Member |  | Ana (ana)",
    "Project P1 (Name of P1) | Changed | Company | 1 | 2",
    "Price list L | Changed | Price of BOLT, from 1 each | 1.5 | 1.75",
  ]);
  // Rita may read the log, but may not export records.
  expect((await lastChanges(ambit.as("rita"))).slice(-2)).toEqual([
    "Project P1 (Name of P1) | Changed | Company | Not shown | Not shown",
    "Price list L | Changed | A price | Not shown | Not shown",
  ]);
});

test("policy is shown as edited, applied and discarded", async () => {
  await ambit.import({ permissions: [permission("view")] }, sam);
  await ambit.import({ permissions: [permission("modify")] }, sam);
  expect(await lastChanges()).toEqual([
    expect.stringMatching(/^Permission ALL version 1 \| Edited \| Rule \| View .* \| Modify /),
  ]);
  await applyChanges(sam);
  expect(await lastChanges()).toContainEqual(expect.stringMatching(/\| Applied \| Rule \|  \| Modify /));
  expect((await lastEntry()).total).toBe(1);
  await ambit.import({ masks: [{ person: "ana", accesses: ["read"] }] }, sam);
  await discardChanges(sam);
  expect(await lastChanges()).toContainEqual(expect.stringMatching(/^Mask of ana \(Ana\) \| Discarded /));
});

test("a large import lists its first records, and a search finds any other", async () => {
  ambit.setClock("2026-03-05T23:59:59Z");
  await ambit.import({ records: Array.from({ length: 250 }, (_, index) => project(`N${1000 + index}`)) });
  expect((await lastEntry()).cut).toBe("It changed 250 things, of which 200 are listed.");
  expect(said(await lastEntry(audrey, { q: "n1249" }), "what")).toEqual(expect.arrayContaining(["Name", "Company"]));
  for (const input of [{ q: "N1249" }, { from: "2026-03-05", to: "2026-03-05" }])
    expect(await entries(input)).toEqual([expect.stringMatching(/^Import \| Command line \| .*250/)]);
  expect(await entries({ from: "2026-03-06", to: "9999-12-31" })).toEqual([]);
});

test("every kind of event is logged, and no secret", async () => {
  ambit.setClock("2026-03-10T09:00:00Z");
  const [password, card] = ["correct horse battery", "4111111111111111"];
  const { key } = await createKey(sam, { name: "feed", scopes: ["records"] });
  const token = (await issuePasswordLink(sam, { person: "sam" })).href.split("/").at(-1);
  await choosePassword(visitor, { token, password });
  await refusalOf(signInWithPassword(visitor, { email: password, password: "wrong horse battery" }));
  const session = await signInWithPassword(visitor, { email: "sam@example.com", password });
  await exportFile(ambit.operator, { as: "people" });
  await refusalOf(ambit.import({ companies: [{ id: "3" }] }, audrey));
  const file = { name: "people.csv", bytes: new TextEncoder().encode(`Id,Email\nben,${password}`) };
  await refusalOf(importFile(sam, { file, as: "people", dryRun: true }));
  expect((await refusalOf(importFile(sam, { file, as: "people" }))).message).toContain(password);

  servedStore().clock = ambit.store.clock;
  async function post(bundle, bearer = key) {
    const body = typeof bundle === "string" ? bundle : JSON.stringify({ ambit: 1, ...bundle });
    const headers = { authorization: `Bearer ${bearer}`, "x-ambit-client": "127.0.0.1" };
    return (await importRoute(new Request("http://localhost/api/v1/import", { method: "POST", body, headers }))).status;
  }
  const statuses = [
    await post({ records: [project("P2")] }),
    await post({ people: [{ id: "eve" }] }),
    await post({ records: [{ type: "b2b.payment-instrument", id: "C", name: card }] }),
    await post(`{ "password": ${password}`),
    await post({}, `${key}x`),
    await post({}, `${key}y`),
  ];
  expect(statuses).toEqual([200, 403, 400, 400, 401, 401]);

  expect(await entries({ from: "2026-03-10", sort: "number" })).toEqual(
    [
      /^Change \| sam \| Created the API key feed/,
      /^Change \| sam \| Issued a link/,
      /^Sign-in \| Not signed in \(127.0.0.1\) \| sam set a password/,
      /^Failed sign-in \| Not signed in \(127.0.0.1\) \| A sign-in as an unknown person failed/,
      /^Sign-in \| sam \| Signed in with a password/,
      /^Export \| Command line \| Exported people as CSV/,
      /^Refused write \| audrey \|/,
      /^Refused write \| sam \| Nothing was imported: the input had 1 problem/,
      /^Import \| API key feed \|/,
      /^Refused write \| API key feed \| This key lacks the scope directory/,
      /^Refused write \| API key feed \| Nothing was imported/,
      /^Refused write \| API key feed \| Nothing was saved/,
      /^Refused write \| Not signed in \(127.0.0.1\) \| This API key is not valid/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(await entries({ "f.event": "Refused write", "f.who": "KEY FEED", q: "scope lacks" })).toHaveLength(1);

  const log = JSON.stringify(await queryOnce(ambit.url, "SELECT * FROM audit_entry"));
  const hashes = await queryOnce(
    ambit.url,
    "SELECT hash FROM password UNION SELECT hash FROM session UNION SELECT hash FROM api_key",
  );
  for (const secret of ["horse", card, key, token, session.session, ...hashes.map(({ hash }) => hash)]) {
    expect(secret.length).toBeGreaterThan(4);
    expect(log).not.toContain(secret);
  }
});

test("a report prints the head, which the screen can check later", async () => {
  const head = headInWords(await readLogHead(ambit.store.db));
  expect((await personHistory.show(audrey, { id: "ana" })).heading).toContainEqual(["Log head", head]);
  expect(new TextDecoder().decode((await listEntries.download(audrey, { format: "csv" })).bytes)).toContain(head);
  expect((await showVerification.show(audrey, { head })).result).toMatchObject({ isIntact: true });
  expect((await showVerification.show(audrey, { head: head.replace(/^\d+/, "2") })).result).toMatchObject({ isIntact: false });
  expect(await showVerification.show(audrey, { head: "2" })).toMatchObject({ problem: expect.stringContaining("NUMBER:HASH") });
});

test("the log is closed to others, and has no entry that is not there", async () => {
  for (const { show } of [listEntries, showEntry, showVerification])
    expect((await refusalOf(show(ambit.as("nobody"), { number: "1" }))).code).toBe("unauthenticated");
  await ambit.load({ people: [{ id: "ana" }] });
  for (const { show } of [listEntries, showEntry, showVerification])
    expect((await refusalOf(show(ambit.as("ana"), { number: "1" }))).code).toBe("forbidden");
  for (const number of ["0", "9999", "1e3", "99999999999"])
    expect((await refusalOf(showEntry.show(audrey, { number }))).code).toBe("not-found");
  expect((await showEntry.show(audrey, { number: "1" })).total).toBeGreaterThan(100);
});

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { backUp } from "@/lib/backup/back-up";
import { openBackup, restore } from "@/lib/backup/restore";
import { waitingPeople } from "@/lib/directory/invite-waiting";
import { showPerson } from "@/lib/directory/show-person";
import { visitorFrom } from "@/lib/model/actor";
import { snapshotNow } from "@/lib/store/snapshot";
import { createEmptyDatabase, queryOnce } from "@/lib/store/testing/database";
import { openTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { changePassword } from "./account";
import { createAdministrator, issueSetUpLink } from "./administrators";
import { confirmAddress, removeBinding } from "./bindings";
import { sendPasswordLink } from "./mail-links";
import { choosePassword, completeSetUp, completeSetUpForProvider, issuePasswordLink } from "./one-time-links";
import { actorOfSession } from "./sessions";
import { signInWithPassword } from "./sign-in";
import { completeSingleSignOn } from "./single-sign-on";

const ISSUER = "https://login.example/";
const password = "correct horse battery";
const tokenOf = ({ href }) => href.split("/").at(-1);

beforeEach(() => {
  vi.stubEnv("OIDC_ISSUER", ISSUER);
  vi.stubEnv("OIDC_CLIENT_ID", "ambit");
  vi.stubEnv("OIDC_CLIENT_SECRET", "secret");
});
afterEach(() => void vi.unstubAllEnvs());

async function withPeople() {
  const ambit = await openTestAmbit("2026-03-02T09:00:00Z");
  const person = (id, more = {}) => ({ id, email: `${id}@example.com`, ...more });
  const member = (id, role) => person(id, { organization: "ACME", roles: [role] });
  await ambit.load({
    organizations: [{ id: "ACME", name: "Acme" }],
    people: [
      person("sam", { roles: ["security-admin"] }),
      person("sue", { roles: ["security-admin"] }),
      person("kate"),
      member("olga", "orgadmin"),
      member("uwe", "selfadmin"),
    ],
  });
  const visitor = { store: ambit.store, actor: visitorFrom("127.0.0.1") };
  const complete = (subject, email, isVerified = true) =>
    completeSingleSignOn(visitor, { identity: { subject, email, isVerified } });
  /** Who got in, or the logged reason why nobody did. */
  async function signOn(subject, email?, isVerified?) {
    const outcome = await complete(subject, email, isVerified);
    if ("session" in outcome) return (await actorOfSession(ambit.store, outcome.session)).id;
    return (await ambit.store.db.auditEntry.findFirst({ orderBy: { number: "desc" } })).details["reason"];
  }
  const edit = (change, by = ambit.operator) => ambit.import({ mode: "merge", people: [change] }, by);
  return { ambit, visitor, complete, signOn, edit };
}

describe("single sign-on", () => {
  test("binds by a verified address once, and goes by the binding from then on", async () => {
    const { ambit, signOn, edit } = await withPeople();
    expect(await signOn("k", "kate@example.com", false)).toBe("unverified");
    expect(await signOn("k", "\u212Aate@example.com")).toBe("unknown");
    expect(await signOn("k", "Kate@Example.com")).toBe("kate");
    expect([await signOn("k", "sam@example.com"), await signOn("k", undefined, false)]).toEqual(["kate", "kate"]);
    expect(await signOn("K", "kate@example.com")).toBe("other-subject");

    const folder = mkdtempSync(`${tmpdir()}/ambit-binding-`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const restored = await createEmptyDatabase();
    await backUp(ambit.url, `${folder}/backup`);
    await restore(restored, await openBackup(`${folder}/backup`));
    expect(await queryOnce(restored, "SELECT * FROM binding")).toMatchObject([{ issuer: ISSUER, subject: "k", person: "kate" }]);

    vi.stubEnv("OIDC_ISSUER", "https://other.example");
    expect(await signOn("k", "someone@example.com")).toBe("unknown");
    vi.stubEnv("OIDC_ISSUER", "https://login.example");
    await edit({ id: "kate", to: "2026-03-01" });
    expect(await signOn("k", "kate@example.com")).toBe("inactive");
    await ambit.load({ remove: [{ type: "user", id: "kate" }] });
    await edit({ id: "kate", email: "another.kate@example.com" });
    expect(await signOn("k", "kate@example.com")).toBe("unknown");
  });

  test("binds only one of two accounts that come at once, and no stranger can fill the log", async () => {
    const { ambit, visitor, complete } = await withPeople();
    const outcomes = await Promise.all(["a", "b"].map((subject) => complete(subject, "kate@example.com")));
    expect(outcomes.filter((outcome) => "session" in outcome)).toHaveLength(1);
    for (let attempt = 0; attempt < 8; attempt++)
      expect(await completeSingleSignOn(visitor, { failure: "failed" })).toEqual({ refusal: "failed" });
    expect(await ambit.store.db.auditEntry.count({ where: { summary: "A single sign-on failed" } })).toBe(5);
  });

  test("does not go by an address once its person has risen above whoever entered it, until it is confirmed", async () => {
    const { ambit, signOn, edit } = await withPeople();
    const stateOfUwe = async () => (await showPerson(ambit.as("sam"), { id: "uwe" })).signOn.state;
    const confirm = (by, email = "olgas.own@example.com") => confirmAddress(ambit.as(by), { person: "uwe", email });
    await edit({ id: "uwe", email: "olgas.own@example.com" }, ambit.as("olga"));
    expect(await stateOfUwe()).toBe("unbound");
    await confirm("olga");
    await edit({ id: "uwe", roles: ["security-admin"] });
    expect([await signOn("o", "olgas.own@example.com"), await stateOfUwe()]).toEqual(["unconfirmed", "unconfirmed"]);

    expect((await refusalOf(confirm("olga"))).code).toBe("forbidden");
    expect((await refusalOf(confirm("sam", "uwe@example.com"))).code).toBe("stale");
    await confirm("sam");
    expect(await stateOfUwe()).toBe("unbound");
    await edit({ id: "uwe", email: "sues.own@example.com" }, ambit.as("sue"));
    await edit({ id: "sue", disabled: true });
    expect(await signOn("s", "sues.own@example.com")).toBe("unconfirmed");
    await confirm("sam", "sues.own@example.com");
    expect(await signOn("s", "sues.own@example.com")).toBe("uwe");
  });

  test("a binding is removed only by whoever may reset that password, and ends its sessions", async () => {
    const { ambit, complete, signOn } = await withPeople();
    const admission = await complete("k", "kate@example.com");
    for (const caller of [ambit.as("olga"), ambit.as("kate"), ambit.asKey("key", "directory")])
      expect((await refusalOf(removeBinding(caller, { person: "kate" }))).code).toBe("forbidden");
    expect((await showPerson(ambit.as("kate"), { id: "kate" })).signOn).toMatchObject({ state: "bound", account: undefined });
    await removeBinding(ambit.as("sam"), { person: "kate" });
    expect(await actorOfSession(ambit.store, admission["session"])).toBeUndefined();
    expect(await signOn("k2", "kate@example.com")).toBe("kate");
  });
});

describe("with passwords off", () => {
  test("no password or link works or is issued, and only a bound administrator counts", async () => {
    const { ambit, visitor, signOn, edit } = await withPeople();
    const linkFor = async (person) => tokenOf(await issuePasswordLink(ambit.operator, { person }));
    await choosePassword(visitor, { token: await linkFor("sue"), password });
    const invitation = await linkFor("kate");
    vi.stubEnv("AMBIT_PASSWORDS", "off");

    const setUp = { token: tokenOf(await issueSetUpLink(ambit.operator)), name: "Eve", email: "eve@example.com" };
    for (const attempt of [
      () => signInWithPassword(visitor, { email: "sue@example.com", password }),
      () => changePassword(ambit.as("sue"), { current: password, password }),
      () => sendPasswordLink(ambit.as("sam"), { person: "kate" }),
      () => completeSetUp(visitor, { ...setUp, password }),
    ])
      expect((await refusalOf(attempt())).message).toContain("Passwords are switched off");
    expect((await refusalOf(choosePassword(visitor, { token: invitation, password }))).code).toBe("invalid");
    expect(await waitingPeople({ ...(await snapshotNow(ambit.store)), actor: ambit.as("olga").actor })).toEqual([]);

    await completeSetUpForProvider(visitor, setUp);
    expect((await refusalOf(completeSetUpForProvider(visitor, setUp))).code).toBe("invalid");
    expect(await signOn("e", "eve@example.com")).toBe("eve");
    expect(await issueSetUpLink(ambit.operator)).toBeUndefined();
    expect((await refusalOf(edit({ id: "eve", roles: [] }, ambit.as("eve")))).code).toBe("conflict");
    expect((await refusalOf(removeBinding(ambit.as("eve"), { person: "eve" }))).code).toBe("conflict");

    expect(await createAdministrator(ambit.operator, { email: "eve@example.com" })).toBeUndefined();
    expect(await signOn("e2", "eve@example.com")).toBe("eve");
  });
});

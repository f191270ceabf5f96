import { describe, expect, test, vi } from "vitest";
import { visitorFrom } from "@/lib/model/actor";
import { queryOnce } from "@/lib/store/testing/database";
import { openTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { changePassword } from "./account";
import { createAdministrator, issueSetUpLink } from "./administrators";
import { choosePassword, completeSetUp, issuePasswordLink, showLink } from "./one-time-links";
import { actorOfSession } from "./sessions";
import { signInAsPersona, signInWithPassword } from "./sign-in";

const PASSWORD = "correct horse battery";
const tokenOf = ({ href }) => href.split("/").at(-1);

async function withAna() {
  const ambit = await openTestAmbit("2026-03-02T09:00:00Z");
  const people = [
    { id: "ana", email: "ana@example.com" },
    { id: "audrey", email: "audrey@example.com", roles: ["auditor"] },
  ];
  await ambit.load({ people });
  const from = (address = "127.0.0.1") => ({ store: ambit.store, actor: visitorFrom(address) });
  const linkFor = async (person) => tokenOf(await issuePasswordLink(ambit.operator, { person }));
  const { session } = await choosePassword(from(), { token: await linkFor("ana"), password: PASSWORD });
  const signIn = (password, address?, email = "ana@example.com") => signInWithPassword(from(address), { email, password });
  return { ambit, from, linkFor, session, signIn, who: async (token) => (await actorOfSession(ambit.store, token))?.id };
}

describe("passwords", () => {
  test("are stored as Argon2id, and no secret is stored or logged as it is", async () => {
    const { ambit, linkFor, session } = await withAna();
    const token = await linkFor("ana");
    const tables = ["password", "session", "one_time_link", "audit_entry"];
    const stored = JSON.stringify(await Promise.all(tables.map((table) => queryOnce(ambit.url, `SELECT * FROM ${table}`))));
    expect(stored).toContain("$argon2id$");
    for (const secret of [PASSWORD, session, token]) expect(stored).not.toContain(secret);
  });

  test("a wrong one, an unknown address and a closed account are refused alike", async () => {
    const { ambit, signIn } = await withAna();
    const wrong = await refusalOf(signIn("something else"));
    expect(await refusalOf(signIn(PASSWORD, undefined, "nobody@example.com"))).toEqual(wrong);
    expect(await refusalOf(signIn(PASSWORD, undefined, "audrey@example.com"))).toEqual(wrong);
    await ambit.load({ mode: "merge", people: [{ id: "ana", to: "2026-03-01" }] });
    expect(await refusalOf(signIn(PASSWORD))).toEqual(wrong);
  });

  test("five wrong ones stop that address for a quarter of an hour, even in parallel, but not the owner elsewhere", async () => {
    const { ambit, signIn, who } = await withAna();
    const refusals = await Promise.all(Array.from({ length: 9 }, () => refusalOf(signIn("a guess", "127.0.0.2"))));
    expect(refusals.filter(({ code }) => code === "invalid")).toHaveLength(5);
    expect((await refusalOf(signIn(PASSWORD, "127.0.0.2"))).code).toBe("throttled");
    expect(await who((await signIn(PASSWORD, "127.0.0.3")).session)).toBe("ana");
    ambit.setClock("2026-03-02T09:15:00Z");
    expect(await who((await signIn(PASSWORD, "127.0.0.2")).session)).toBe("ana");
  });

  test("guesses from many addresses stop at thirty", async () => {
    const { signIn } = await withAna();
    for (let host = 1; host <= 30; host++) expect((await refusalOf(signIn("a guess", `127.0.1.${host}`))).code).toBe("invalid");
    expect((await refusalOf(signIn("a guess", "127.0.2.1"))).code).toBe("throttled");
  });

  test("a change needs the current one, is throttled too, and ends the other sessions", async () => {
    const { ambit, session, signIn, who } = await withAna();
    const change = (current) => changePassword(ambit.as("ana"), { current, password: "a different passphrase" });
    expect((await refusalOf(change("a guess"))).problems).toEqual(["current: This is not your current password."]);
    expect(await who((await change(PASSWORD)).session)).toBe("ana");
    expect(await who(session)).toBeUndefined();
    expect((await refusalOf(signIn(PASSWORD))).code).toBe("invalid");
    for (let attempt = 0; attempt < 5; attempt++) await refusalOf(change("a guess"));
    expect((await refusalOf(change("a different passphrase"))).code).toBe("throttled");
  });
});

describe("sessions", () => {
  test("end after twelve hours", async () => {
    const { ambit, session, who } = await withAna();
    ambit.setClock("2026-03-02T20:59:59Z");
    expect(await who(session)).toBe("ana");
    ambit.setClock("2026-03-02T21:00:00Z");
    expect(await who(session)).toBeUndefined();
  });

  test("do not pass to a new person with a deleted one's id, and neither does the password", async () => {
    const { ambit, session, signIn, who } = await withAna();
    await ambit.load({ remove: [{ type: "user", id: "ana" }] });
    await ambit.load({ people: [{ id: "ana", email: "ana@example.com" }] });
    expect(await who(session)).toBeUndefined();
    expect((await refusalOf(signIn(PASSWORD))).code).toBe("invalid");
  });
});

describe("one-time links", () => {
  test("work once, even when used twice at the same moment", async () => {
    const { from, linkFor } = await withAna();
    const token = await linkFor("audrey");
    expect(await showLink(from(), { token })).toEqual({ kind: "password", name: "audrey", email: "audrey@example.com" });
    const uses = await Promise.allSettled([1, 2].map(() => choosePassword(from(), { token, password: PASSWORD })));
    expect(uses.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  });

  test("end when replaced, when the person is disabled, and after three days", async () => {
    const { ambit, from, linkFor } = await withAna();
    const [replaced, latest, audreys] = [await linkFor("ana"), await linkFor("ana"), await linkFor("audrey")];
    const kindOf = async (token) => (await showLink(from(), { token })).kind;
    await ambit.load({ mode: "merge", people: [{ id: "audrey", disabled: true }] });
    expect([await kindOf(replaced), await kindOf(latest), await kindOf(audreys)]).toEqual(["invalid", "password", "invalid"]);
    ambit.setClock("2026-03-05T09:00:00Z");
    expect(await kindOf(latest)).toBe("invalid");
  });

  test("are issued only by whoever may reset that password", async () => {
    const { ambit } = await withAna();
    for (const caller of [ambit.as("audrey"), ambit.as("ana"), ambit.asKey("key", "directory", "policy")]) {
      expect((await refusalOf(issuePasswordLink(caller, { person: "ana" }))).code).toBe("forbidden");
      expect((await refusalOf(createAdministrator(caller, { email: "ana@example.com" }))).code).toBe("forbidden");
    }
  });

  test("an invitation cannot stand in for the set-up link, which ends once there is an administrator", async () => {
    const { ambit, from, linkFor } = await withAna();
    const setUp = (token) => completeSetUp(from(), { token, name: "Eve", email: "eve@example.com", password: PASSWORD });
    const token = tokenOf(await issueSetUpLink(ambit.operator));
    expect((await refusalOf(setUp(await linkFor("audrey")))).code).toBe("invalid");
    await choosePassword(from(), {
      token: tokenOf(await createAdministrator(ambit.operator, { email: "sam@example.com" })),
      password: PASSWORD,
    });
    expect((await refusalOf(setUp(token))).code).toBe("invalid");
    expect(await issueSetUpLink(ambit.operator)).toBeUndefined();
  });

  test("recovering an administrator opens their account again, and keeps their roles", async () => {
    const { ambit } = await withAna();
    await ambit.load({ mode: "merge", people: [{ id: "audrey", disabled: true, to: "2026-01-01" }] });
    await createAdministrator(ambit.operator, { email: "AUDREY@example.com" });
    expect(await ambit.who("apply console.policy any")).toEqual(["audrey"]);
    expect(await ambit.store.db.person.findUnique({ where: { id: "audrey" } })).toMatchObject({
      roles: ["auditor", "security-admin"],
    });
  });
});

test("no persona can sign in to a real installation, whatever the environment says", async () => {
  const { ambit, from } = await withAna();
  await ambit.load({ people: [{ id: "E0001" }] });
  vi.stubEnv("AMBIT_DEMO", "1");
  expect((await refusalOf(signInAsPersona(from(), { id: "E0001" }))).code).toBe("not-found");
  vi.unstubAllEnvs();
});

import { z } from "zod";
import type { Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { command, query, type Change } from "@/lib/guard/use-case";
import { code, email } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import { issueLink, personWithEmail, setPassword, type IssuedLink } from "./credentials";
import { makeAdministrator, needsAdministrator } from "./administrators";
import { allowsPasswords, demandProvider } from "./methods";
import { openLinks } from "./open-links";
import { newPassword } from "./password";
import { hashOfToken } from "./token";

export interface PasswordLink extends IssuedLink {
  person: string;
  name: string;
  email: string;
  /** The person has a password already. */
  isReset: boolean;
}

/** The caller has checked that the actor may reset this person's password. */
export async function passwordLinkFor(change: Change, person: Person): Promise<PasswordLink> {
  const { id, name, email } = person;
  if (!email) throw new Refusal("invalid", `${name} has no email address, which is what people sign in with.`);
  if (!isActive(person, change.day)) throw new Refusal("invalid", `${name} is disabled or outside their employment period.`);
  const isReset = (await change.db.password.count({ where: { person: id } })) > 0;
  return { ...(await issueLink(change, id)), person: id, name, email, isReset };
}

/** An invitation for someone without a password, a reset for anyone else. The old password works until the link is used. */
export const issuePasswordLink = command({
  action: "link.issue",
  input: z.object({ person: code }),
  needs: ({ person }) => ["reset-password", "user", person],
  async run(input, change) {
    const person = change.world.people.get(input.person) ?? personWithEmail(change.world, input.person);
    if (!person) throw new Refusal("invalid", `There is no person "${input.person}".`);
    return {
      result: await passwordLinkFor(change, person),
      summary: `Issued a link that sets the password of ${person.name}`,
      details: { person: person.id },
    };
  },
});

type Link = { kind: "set-up" } | { kind: "password"; person: Person } | { kind: "invalid" };

async function findLink(snapshot: Snapshot, token: string): Promise<Link> {
  const [holder] = await openLinks(snapshot, { hash: hashOfToken(token) });
  if (holder === null && (await needsAdministrator(snapshot))) return { kind: "set-up" };
  const person = snapshot.world.people.get(holder ?? "");
  return person && isActive(person, snapshot.day) ? { kind: "password", person } : { kind: "invalid" };
}

const token = z.string();

/** Looking does not use a link up: mail scanners open links too. */
export const showLink = query({
  input: z.object({ token }),
  needs: "nothing",
  async run(input, reading) {
    const link = await findLink(reading, input.token);
    if (link.kind === "password") return { kind: link.kind, name: link.person.name, email: link.person.email ?? "" };
    return allowsPasswords() ? link : { ...link, isWithoutPasswords: true };
  },
});

const spent = (): Refusal => new Refusal("invalid", "This link has been used, replaced or has expired. Ask for a new one.");

export const choosePassword = command({
  action: "password.set",
  input: z.object({ token, password: newPassword }),
  needs: "nothing",
  async run(input, change) {
    const link = await findLink(change, input.token);
    if (link.kind !== "password") throw spent();
    const { id, name } = link.person;
    return {
      result: await setPassword(change, id, input.password),
      summary: `${name} set a password through a link`,
      details: { person: id },
    };
  },
});

const setUp = z.object({
  token,
  name: z.string().trim().pipe(z.string().min(1).max(200)),
  email: z.string().trim().pipe(email),
});

async function spendSetUpLink(input: z.infer<typeof setUp>, change: Change) {
  if ((await findLink(change, input.token)).kind !== "set-up") throw spent();
  const { id, name, details } = await makeAdministrator(change, input.email, input.name);
  await change.db.oneTimeLink.deleteMany({ where: { person: null } });
  return { id, summary: `${name} set Ambit up, and became a security administrator`, details };
}

export const completeSetUp = command({
  action: "set-up",
  input: setUp.extend({ password: newPassword }),
  needs: "nothing",
  async run(input, change) {
    const { id, ...done } = await spendSetUpLink(input, change);
    return { result: await setPassword(change, id, input.password), ...done };
  },
});

/** It opens no session: the new administrator has yet to show the provider that the address is theirs. */
export const completeSetUpForProvider = command({
  action: "set-up.single-sign-on",
  input: setUp,
  needs: "nothing",
  async run(input, change) {
    demandProvider();
    const { summary, details } = await spendSetUpLink(input, change);
    return { result: undefined, summary, details };
  },
});

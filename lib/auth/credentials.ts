import type { Person, World } from "@/lib/engine/model";
import type { Change } from "@/lib/guard/use-case";
import { oneTimeLinkHref } from "@/lib/links";
import { demandPasswords } from "./methods";
import { hashPassword } from "./password";
import { openSession, type Admission } from "./sessions";
import { hashOfToken, newToken } from "./token";

export function personWithEmail({ people }: World, email: string): Person | undefined {
  const wanted = email.trim().toLowerCase();
  return [...people.values()].find((person) => person.email?.toLowerCase() === wanted);
}

/** Ends all that the old password or an earlier link had opened, and signs the person in afresh. */
export async function setPassword(change: Change, person: string, password: string): Promise<Admission> {
  demandPasswords();
  const [{ db }, hash] = [change, await hashPassword(password)];
  await db.password.upsert({ where: { person }, create: { person, hash }, update: { hash } });
  await db.session.deleteMany({ where: { person } });
  await db.oneTimeLink.deleteMany({ where: { person } });
  return openSession(change, person);
}

const LINK_HOURS = 72;

export interface IssuedLink {
  /** The path of the link, without the console's address. */
  href: string;
  hours: number;
}

/** A link that sets a person's password, or with no person makes the first administrator. It replaces any earlier one. */
export async function issueLink({ db, instant, world, actor }: Change, person: string | null): Promise<IssuedLink> {
  if (person !== null) demandPasswords();
  const token = newToken();
  await db.oneTimeLink.deleteMany({ where: { person } });
  const expires = new Date(instant.getTime() + LINK_HOURS * 3_600_000);
  const [email, issuer] = [world.people.get(person ?? "")?.email, actor.kind === "person" ? actor.id : undefined];
  await db.oneTimeLink.create({ data: { hash: hashOfToken(token), person, expires, email, issuer } });
  return { href: oneTimeLinkHref(token), hours: LINK_HOURS };
}

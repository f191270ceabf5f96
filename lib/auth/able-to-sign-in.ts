import type { Person } from "@/lib/engine/model";
import type { Snapshot } from "@/lib/store/snapshot";
import { allowsPasswords, provider } from "./methods";

/** Those with a password or a binding that works with today's settings, active or not. An address alone proves nothing yet. */
export async function ableToSignIn({ db, world }: Snapshot): Promise<Person[]> {
  const [issuer, select] = [provider()?.issuer, { person: true }];
  const peopleOf = (rows: { person: string }[]): Person[] => rows.flatMap(({ person }) => world.people.get(person) ?? []);
  const withPassword = peopleOf(allowsPasswords() ? await db.password.findMany({ select }) : []);
  const bound = peopleOf(issuer ? await db.binding.findMany({ where: { issuer }, select }) : []);
  return [...new Set([...withPassword.filter(({ email }) => email !== undefined), ...bound])];
}

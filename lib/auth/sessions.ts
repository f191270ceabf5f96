import { isActive } from "@/lib/engine/world";
import type { Actor } from "@/lib/model/actor";
import { snapshotNow, type Snapshot } from "@/lib/store/snapshot";
import type { Store } from "@/lib/store/store";
import { hashOfToken, newToken } from "./token";

export const SESSION_SECONDS = 12 * 3_600;

/** What signing in yields. The token goes into the encrypted cookie, and nowhere else. */
export interface Admission {
  session: string;
}

export async function openSession({ db, instant }: Snapshot, person: string): Promise<Admission> {
  const session = newToken();
  await db.session.deleteMany({ where: { person, expires: { lte: instant } } });
  await db.session.create({
    data: { hash: hashOfToken(session), person, expires: new Date(instant.getTime() + SESSION_SECONDS * 1_000) },
  });
  return { session };
}

export async function closeSession({ db }: Store, session: string): Promise<void> {
  await db.session.deleteMany({ where: { hash: hashOfToken(session) } });
}

/** The cookie says nothing about the person. They are looked up on every request, so any change counts on their next one. */
export async function actorOfSession(store: Store, session: string): Promise<Actor | undefined> {
  const [found, { world, day, instant }] = await Promise.all([
    store.db.session.findUnique({ where: { hash: hashOfToken(session) } }),
    snapshotNow(store),
  ]);
  const person = found && found.expires > instant ? world.people.get(found.person) : undefined;
  if (person && isActive(person, day)) return { kind: "person", id: person.id, name: person.name };
  if (found) await closeSession(store, session);
  return undefined;
}

import { check } from "@/lib/engine/decide";
import { decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import { allowsPasswords } from "./methods";

/**
 * Whom each working link is for; null for the set-up link. Whoever holds a link can become its person, so it ends when they
 * get another address, or when its issuer could no longer issue it: they have left, or the person has risen above them.
 */
export async function openLinks(snapshot: Snapshot, where: { hash?: string; person?: string } = {}): Promise<(string | null)[]> {
  const links = await snapshot.db.oneTimeLink.findMany({ where: { ...where, expires: { gt: snapshot.instant } } });
  const isOpen = await decideEach(snapshot, links, (situation, { person, email, issuer }) => {
    if (person === null) return true;
    if (!allowsPasswords()) return false;
    if (email !== null && email.toLowerCase() !== situation.world.people.get(person)?.email?.toLowerCase()) return false;
    return issuer === null || check(situation, { person: issuer, action: "reset-password", type: "user", id: person });
  });
  return links.filter((_link, index) => isOpen[index]).map(({ person }) => person);
}

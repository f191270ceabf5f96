import { check } from "@/lib/engine/decide";
import type { Change } from "@/lib/store/commit";
import { decide } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";

/** The revision since which a person has had their present address without a break. */
async function addressSince({ db }: Snapshot, id: string): Promise<number> {
  const { email, revision } = await db.person.findUniqueOrThrow({ where: { id } });
  let since = revision;
  for (const old of await db.entryHistory.findMany({ where: { table: "person", id }, orderBy: { until: "desc" } })) {
    if (old.until !== since || (old.row as { email: string | null }).email !== email) break;
    since = old.since;
  }
  return since;
}

/**
 * Whoever chooses an address chooses who first signs in with it. So, like a link, it counts only while the one who entered or
 * confirmed it may reset that person's password. The command line and keys are trusted, as they can give anyone any role.
 */
export async function isAddressVouchedFor(snapshot: Snapshot, person: string): Promise<boolean> {
  const since = await addressSince(snapshot, person);
  const entered = await snapshot.db.auditEntry.findUnique({ where: { revision: since } });
  if (entered?.actorKind === "operator" || entered?.actorKind === "key") return true;
  const confirmed = await snapshot.db.addressConfirmation.findFirst({ where: { person, since: { gte: since } } });
  if (confirmed?.confirmer === null) return true;
  const vouchers = [entered?.actorKind === "person" ? entered.actorId : undefined, confirmed?.confirmer];
  return decide(snapshot, (situation) =>
    vouchers.some((id) => id && check(situation, { person: id, action: "reset-password", type: "user", id: person })),
  );
}

/** The caller has checked that the actor may reset this person's password. */
export async function vouchForAddress({ db, actor, revision }: Change, person: string): Promise<void> {
  const confirmation = { confirmer: actor.kind === "person" ? actor.id : null, since: revision };
  await db.addressConfirmation.upsert({ where: { person }, create: { person, ...confirmation }, update: confirmation });
}

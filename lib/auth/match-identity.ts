import { z } from "zod";
import type { Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { isStorable } from "@/lib/model/values";
import type { Snapshot } from "@/lib/store/snapshot";
import { demandProvider } from "./methods";
import { isAddressVouchedFor } from "./vouched-address";

/** Who the provider says that someone is. Only the provider's own answer may ever be given as this. */
export const identity = z.object({
  subject: z.string().min(1).max(255).refine(isStorable),
  email: z.string().optional(),
  isVerified: z.boolean(),
});

export type Identity = z.infer<typeof identity>;

/** For the audit log. The visitor is told less. */
export const MISMATCHES = {
  unverified: "the provider gave no verified email address",
  unknown: "nobody has that email address",
  ambiguous: "several people have that email address",
  inactive: "they are disabled or outside their period",
  "other-subject": "they are bound to another account at the provider",
  unconfirmed: "their email address has to be confirmed first",
};

export type Match = { person: Person; isBound: boolean } | { mismatch: keyof typeof MISMATCHES; person?: Person };

/** Beyond ASCII, two mailboxes can have one lower case: the Kelvin sign's is k. */
const folded = (email: string): string => email.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** A binding decides alone. Only without one does the address count. */
export async function matchIdentity(snapshot: Snapshot, { subject, email, isVerified }: Identity): Promise<Match> {
  const [{ db, world, day }, { issuer }] = [snapshot, demandProvider()];
  const binding = await db.binding.findUnique({ where: { issuer_subject: { issuer, subject } } });
  if (binding) {
    const person = world.people.get(binding.person);
    return person && isActive(person, day) ? { person, isBound: true } : { mismatch: "inactive", person };
  }
  if (!email || !isVerified) return { mismatch: "unverified" };
  const [person, another] = [...world.people.values()].filter((each) => each.email && folded(each.email) === folded(email));
  if (!person || another) return { mismatch: person ? "ambiguous" : "unknown" };
  if (!isActive(person, day)) return { mismatch: "inactive", person };
  if (await db.binding.count({ where: { issuer, person: person.id } })) return { mismatch: "other-subject", person };
  return (await isAddressVouchedFor(snapshot, person.id)) ? { person, isBound: false } : { mismatch: "unconfirmed", person };
}

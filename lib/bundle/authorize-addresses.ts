import type { Person } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import { Refusal } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import type { EntryEdit } from "./edits";

/**
 * An address signs in one person, so one that is taken cannot be given out. If its holder is hidden from the actor, the refusal
 * gives no cause, is about one address however many were tried, and goes into the audit log as every forbidden write does.
 */
export async function authorizeAddresses({ actor, before }: Change, entries: readonly EntryEdit[]): Promise<void> {
  const people = entries.filter(({ collection }) => collection === "people");
  if (people.length === 0) return;
  const holders = new Map([...before.world.people.values()].map(({ id, email }) => [email?.toLowerCase(), id]));
  for (const { key, entry, path = [] } of people) {
    const email = (entry as Person | undefined)?.email;
    const holder = email && holders.get(email.toLowerCase());
    if (!holder || holder === key || (await may({ ...before, actor }, ["read", "user", holder]))) continue;
    const message = `You cannot use the address ${email}. Choose another, or ask a security administrator.`;
    throw new Refusal("forbidden", message, [{ path: [...path, "email"], message }]);
  }
}

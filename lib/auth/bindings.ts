import { z } from "zod";
import { lockOutTest } from "@/lib/directory/keep-an-administrator";
import type { Person } from "@/lib/engine/model";
import { isActive, settingsOf } from "@/lib/engine/world";
import { mayEach } from "@/lib/guard/authorize";
import { command, type Change, type Reading } from "@/lib/guard/use-case";
import { instantInWords } from "@/lib/model/time";
import { code } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { demandProvider, provider } from "./methods";
import { isAddressVouchedFor, vouchForAddress } from "./vouched-address";

export type SignOnState =
  | { state: "bound"; since: string; account?: { issuer: string; subject: string } }
  | { state: "unbound" | "unconfirmed"; email: string };

/** Undefined without a provider, and for someone who is not bound and could not be now. */
export async function signOnState(reading: Reading, person: Person): Promise<SignOnState | undefined> {
  const [{ db, world, day }, { id, email }, issuer] = [reading, person, provider()?.issuer];
  if (!issuer) return undefined;
  const binding = await db.binding.findFirst({ where: { issuer, person: id } });
  if (binding) {
    const rights = await mayEach(reading, [
      ["reset-password", "user", id],
      ["read", "console.audit"],
    ]);
    const since = instantInWords(binding.created, settingsOf(world).timeZone);
    return { state: "bound", since, account: rights.includes(true) ? { issuer, subject: binding.subject } : undefined };
  }
  if (!email || !isActive(person, day)) return undefined;
  return { state: (await isAddressVouchedFor(reading, id)) ? "unbound" : "unconfirmed", email };
}

/** Ends a person's bindings, to earlier providers too, and whatever they had opened. Returns those that there were. */
export async function unbind({ db }: Change, person: string): Promise<{ issuer: string; subject: string }[]> {
  const bindings = await db.binding.findMany({ where: { person }, select: { issuer: true, subject: true } });
  await db.binding.deleteMany({ where: { person } });
  if (bindings.length) await db.session.deleteMany({ where: { person } });
  return bindings;
}

export const removeBinding = command({
  action: "binding.remove",
  input: z.object({ person: code }),
  needs: ({ person }) => ["reset-password", "user", person],
  async run({ person }, change) {
    const locksOut = await lockOutTest(change);
    const bindings = await unbind(change, person);
    if (bindings.length === 0) throw new Refusal("conflict", "They are not bound to a single sign-on account.");
    if (change.actor.kind === "person" && (await locksOut(change)))
      throw new Refusal("conflict", "This would leave no security administrator who can sign in. Have another sign in first.");
    const summary = `Removed the single sign-on binding of ${change.world.people.get(person)!.name}`;
    return { result: undefined, summary, details: { person, bindings } };
  },
});

export const confirmAddress = command({
  action: "address.confirm",
  input: z.object({ person: code, email: z.string() }),
  needs: ({ person }) => ["reset-password", "user", person],
  async run({ person, email }, change) {
    demandProvider();
    const found = change.world.people.get(person);
    if (found?.email !== email) throw new Refusal("stale", "Their email address has changed meanwhile. Reload the page.");
    await vouchForAddress(change, person);
    return { result: undefined, summary: `Confirmed ${email} as the address of ${found.name}`, details: { person, email } };
  },
});

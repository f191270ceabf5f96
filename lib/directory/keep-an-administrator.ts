import { ableToSignIn } from "@/lib/auth/able-to-sign-in";
import { check } from "@/lib/engine/decide";
import type { Person } from "@/lib/engine/model";
import { Refusal } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { decide } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";

/** Whoever has these can give any other right back. The engine denies them to anyone who is not active. */
const ADMINISTERING = ["read", "update", "apply"];
const POLICY = "console.policy";

/** A last day locks its person out too, only later. */
const END_OF_TIME = "9999-12-31";

const anyAdministers = (snapshot: Snapshot, people: readonly Person[]): Promise<boolean> =>
  decide(snapshot, (situation) =>
    people.some(({ id: person }) =>
      ADMINISTERING.every((action) => check(situation, { person, action, type: POLICY, id: POLICY })),
    ),
  );

/** Looks at who administers now, and returns a test of whether another state would leave nobody who does. */
export async function lockOutTest(now: Snapshot): Promise<(next: Snapshot) => Promise<boolean>> {
  // Where no administrator is able to sign in, as in the demo, any active one counts.
  for (const among of [ableToSignIn, ({ world }: Snapshot) => [...world.people.values()]]) {
    const isKept = async (snapshot: Snapshot, day = snapshot.day): Promise<boolean> =>
      anyAdministers({ ...snapshot, day }, await among(snapshot));
    if (!(await isKept(now))) continue;
    const isForGood = await isKept(now, END_OF_TIME);
    return async (next) => !(await isKept(next)) || (isForGood && !(await isKept(next, END_OF_TIME)));
  }
  return async () => false;
}

const POLICY_PARTS = ["privilegeTables", "scopes", "types", "settings"] as const;

/**
 * Refuses a person's finished write if nobody would be left who can sign in and can read, change and apply policy. Keys and
 * the command line are not bound: they are the way back in.
 */
export async function keepAnAdministrator(change: Change): Promise<void> {
  const { actor, before, world, store } = change;
  const changesPolicy = POLICY_PARTS.some((part) => world[part] !== before.world[part]);
  if (actor.kind !== "person" || (!changesPolicy && world.people === before.world.people)) return;
  // Within the transaction, a deleted person's password and binding are already gone.
  const locksOut = await lockOutTest({ ...before, db: store.db });
  if (!(await locksOut(change))) return;
  throw new Refusal(
    "conflict",
    changesPolicy
      ? "Nothing was changed: nobody who can sign in could read, change and apply policy any more."
      : "This would leave no security administrator who can sign in and has no last day. Give someone else that role, and have them sign in, first.",
  );
}

import { check } from "@/lib/engine/decide";
import type { Person, RecordType, World } from "@/lib/engine/model";
import type { Change } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { decide } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";

/** Whoever has these can give any other right back. The engine denies them to anyone who is not active. */
const ADMINISTERING = ["read", "update", "apply"];
const POLICY = "console.policy";

const anyAdministers = (snapshot: Snapshot, people: readonly Person[]): Promise<boolean> =>
  decide(snapshot, (situation) =>
    people.some(({ id: person }) =>
      ADMINISTERING.every((action) => check(situation, { person, action, type: POLICY, id: POLICY })),
    ),
  );

/** Looks at who administers now, and returns a test of whether another state would leave nobody who does. */
export async function lockOutTest(now: Snapshot): Promise<(next: Snapshot) => Promise<boolean>> {
  const passwords = await now.db.password.findMany({ select: { person: true } });
  const signingIn = ({ people }: World): Person[] =>
    passwords.flatMap(({ person }) => people.get(person) ?? []).filter(({ email }) => email !== undefined);
  // Where no administrator has a password, as in the demo, any active one counts.
  for (const among of [signingIn, ({ people }: World) => [...people.values()]]) {
    if (await anyAdministers(now, among(now.world))) return async (next) => !(await anyAdministers(next, among(next.world)));
  }
  return async () => false;
}

/** Runs a write, and refuses it if nobody would be left who can sign in and can read, change and apply policy. */
export async function refusingLockOut<Result>(change: Change, message: string, write: () => Promise<Result>): Promise<Result> {
  const locksOut = await lockOutTest(change);
  const result = await write();
  if (await locksOut(change)) throw new Refusal("conflict", message);
  return result;
}

const NOBODY_LEFT =
  "This would leave no security administrator who can sign in. Give someone else that role, and invite them, first.";

/** The same for a write of records of some type, of which only people's can lock anyone out. */
export const keepingAnAdministrator = <Result>(
  change: Change,
  type: RecordType,
  write: () => Promise<Result>,
): Promise<Result> => (type.id === "user" ? refusingLockOut(change, NOBODY_LEFT, write) : write());

import type { Person, RecordType } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import type { Change } from "@/lib/guard/use-case";
import { SECURITY_ADMIN } from "@/lib/presets/core";
import { Refusal } from "@/lib/refusal";

const administrators = ({ world, day }: Change): Person[] =>
  [...world.people.values()].filter((person) => person.roles.includes(SECURITY_ADMIN) && isActive(person, day));

/** Runs a write of records of some type, and refuses it if that would lock every security administrator out. */
export async function keepingAnAdministrator<Result>(
  change: Change,
  type: RecordType,
  write: () => Promise<Result>,
): Promise<Result> {
  if (type.id !== "user") return write();
  const passwords = await change.db.password.findMany({ select: { person: true } });
  const withPassword = new Set(passwords.map(({ person }) => person));
  const canSignIn = ({ id, email }: Person): boolean => email !== undefined && withPassword.has(id);
  const before = administrators(change);
  const result = await write();
  // Where nobody has a password, as in the demo, any active administrator counts.
  const isWorking = before.some(canSignIn) ? canSignIn : (): boolean => true;
  if (before.length === 0 || administrators(change).some(isWorking)) return result;
  throw new Refusal(
    "conflict",
    "This would leave no security administrator who can sign in. Give someone else that role, and invite them, first.",
  );
}

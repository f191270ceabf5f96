import { z } from "zod";
import type { Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { query, type Reading } from "@/lib/guard/use-case";
import { Refusal } from "@/lib/refusal";
import { PERSONAS, type Persona } from "@/lib/sample/personas";
import { isSample } from "@/lib/sample/is-sample";
import { logEvent } from "@/lib/store/audit-log";
import { personWithEmail } from "./credentials";
import { activeAdministrators, needsAdministrator } from "./administrators";
import { allowsPasswords, demandPasswords, provider } from "./methods";
import { givenPassword, isPassword } from "./password";
import { openSession, type Admission } from "./sessions";
import { throttled } from "./throttle";

export async function admit(reading: Reading, { id, name }: Person, how: string, account: object = {}): Promise<Admission> {
  const details = { ...account, address: reading.actor.kind === "visitor" ? reading.actor.id : undefined };
  await logEvent(reading.store, { actor: { kind: "person", id, name }, action: "sign-in", summary: `Signed in ${how}`, details });
  return openSession(reading, id);
}

/** Every failure reads the same, so that it does not tell who has an account. */
export const signInWithPassword = query({
  input: z.object({ email: z.string().trim().min(1).max(300), password: givenPassword }),
  needs: "nothing",
  async run({ email, password }, reading) {
    demandPasswords();
    const { world, day, db, store, actor } = reading;
    const person = personWithEmail(world, email);
    const stored = await db.password.findUnique({ where: { person: person && isActive(person, day) ? person.id : "" } });
    if (await throttled(reading, email.toLowerCase(), () => isPassword(stored?.hash, password)))
      return admit(reading, person!, "with a password");
    // What was typed is not logged: people do type their password as their address.
    await logEvent(store, {
      actor,
      action: "sign-in.refused",
      summary: `A sign-in as ${person?.name ?? "an unknown person"} failed`,
    });
    throw new Refusal("invalid", "The email address or the password is wrong, or the account is closed.");
  },
});

/** Only `ambit serve --demo` sets the variable, and it serves nothing but a sample. Both are checked all the same. */
const isDemo = async (reading: Reading): Promise<boolean> => process.env.AMBIT_DEMO === "1" && (await isSample(reading));

async function personasOf(reading: Reading): Promise<(Persona & { name: string })[]> {
  if (!(await isDemo(reading))) return [];
  return PERSONAS.flatMap((persona) => {
    const person = reading.world.people.get(persona.id);
    return person && isActive(person, reading.day) ? [{ ...persona, name: person.name }] : [];
  });
}

export const signInAsPersona = query({
  input: z.object({ id: z.string() }),
  needs: "nothing",
  async run({ id }, reading) {
    if (!(await personasOf(reading)).some((persona) => persona.id === id))
      throw new Refusal("not-found", "There is no such persona.");
    return admit(reading, reading.world.people.get(id)!, "as a persona of the demo");
  },
});

export const signOut = query({
  input: z.object({}),
  needs: "signed-in",
  run: (_input, { store, actor }) => logEvent(store, { actor, action: "sign-out", summary: "Signed out" }),
});

export const showSignIn = query({
  input: z.object({}),
  needs: "nothing",
  async run(_input, reading) {
    const personas = await personasOf(reading);
    const providerLabel = provider()?.label;
    const isOneExpected = providerLabel !== undefined && activeAdministrators(reading).some(({ email }) => email);
    return {
      personas,
      providerLabel,
      allowsPasswords: allowsPasswords(),
      isSignedIn: reading.actor.kind === "person",
      needsSetUp: personas.length === 0 && !isOneExpected && (await needsAdministrator(reading)),
    };
  },
});

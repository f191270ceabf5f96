import { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import type { Person, World } from "@/lib/engine/model";
import { covers, isActive } from "@/lib/engine/world";
import { command, type Change } from "@/lib/guard/use-case";
import { AMBIT_ITSELF } from "@/lib/model/actor";
import { email } from "@/lib/model/values";
import { SECURITY_ADMIN } from "@/lib/presets/core";
import type { Snapshot } from "@/lib/store/snapshot";
import { ableToSignIn } from "./able-to-sign-in";
import { unbind } from "./bindings";
import { issueLink, personWithEmail } from "./credentials";
import { allowsPasswords } from "./methods";
import { vouchForAddress } from "./vouched-address";

export const activeAdministrators = ({ world, day }: Snapshot): Person[] =>
  [...world.people.values()].filter((person) => person.roles.includes(SECURITY_ADMIN) && isActive(person, day));

/** Whether no security administrator is able to sign in. */
export async function needsAdministrator(snapshot: Snapshot): Promise<boolean> {
  const able = new Set(await ableToSignIn(snapshot));
  return !activeAdministrators(snapshot).some((person) => able.has(person));
}

function unusedId({ people }: World, address: string): string {
  const wanted = address.split("@")[0]!.toLowerCase().slice(0, 60);
  let id = wanted;
  for (let number = 2; people.has(id); number++) id = `${wanted}-${number}`;
  return id;
}

interface Administrator extends Pick<Person, "id" | "name"> {
  /** For the audit log. */
  details: object;
}

/**
 * Makes whoever has this address, or a new person, a working security administrator. It is the address that was named, so the
 * next single sign-on goes by that, and not by an account that is lost or in the wrong hands.
 */
export async function makeAdministrator(change: Change, address: string, name?: string): Promise<Administrator> {
  const known = personWithEmail(change.world, address);
  const person = known
    ? { id: known.id, name: name ?? known.name, disabled: false, ...(!covers(known, change.day) && { from: null, to: null }) }
    : { id: unusedId(change.world, address), name: name ?? address, email: address, employee: true };
  const roles = [...(known?.roles ?? []), SECURITY_ADMIN];
  await writeBundle({ ...change, actor: AMBIT_ITSELF }, { mode: "merge", people: [{ ...person, roles }] });
  await vouchForAddress(change, person.id);
  const removedBindings = await unbind(change, person.id);
  return { ...person, details: { person: person.id, ...(removedBindings.length > 0 && { removedBindings }) } };
}

export const createAdministrator = command({
  action: "administrator.create",
  input: z.object({ email }),
  needs: "operator",
  async run(input, change) {
    const { id, name, details } = await makeAdministrator(change, input.email);
    const link = allowsPasswords() ? await issueLink(change, id) : undefined;
    return { result: link, summary: `Made ${name} a security administrator${link ? ", and issued a link" : ""}`, details };
  },
});

/** A link that makes the first administrator, unless there is one. */
export const issueSetUpLink = command({
  action: "set-up.link",
  input: z.object({}),
  needs: "operator",
  async run(_input, change) {
    const link = (await needsAdministrator(change)) ? await issueLink(change, null) : undefined;
    return { result: link, summary: link ? "Issued a set-up link" : null };
  },
});

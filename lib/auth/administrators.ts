import { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import type { Person, World } from "@/lib/engine/model";
import { covers, isActive } from "@/lib/engine/world";
import { command, type Change } from "@/lib/guard/use-case";
import { AMBIT_ITSELF } from "@/lib/model/actor";
import { email } from "@/lib/model/values";
import { SECURITY_ADMIN } from "@/lib/presets/core";
import type { Snapshot } from "@/lib/store/snapshot";
import { issueLink, personWithEmail } from "./credentials";

/** Whether no security administrator is able to sign in. */
export async function needsAdministrator({ world, day, db }: Snapshot): Promise<boolean> {
  const administrators = [...world.people.values()].filter(
    (person) => person.roles.includes(SECURITY_ADMIN) && isActive(person, day),
  );
  return (await db.password.count({ where: { person: { in: administrators.map(({ id }) => id) } } })) === 0;
}

function unusedId({ people }: World, address: string): string {
  const wanted = address.split("@")[0]!.toLowerCase().slice(0, 60);
  let id = wanted;
  for (let number = 2; people.has(id); number++) id = `${wanted}-${number}`;
  return id;
}

/** Makes whoever has this address, or a new person, a working security administrator. */
export async function makeAdministrator(change: Change, address: string, name?: string): Promise<Pick<Person, "id" | "name">> {
  const known = personWithEmail(change.world, address);
  const person = known
    ? { id: known.id, name: name ?? known.name, disabled: false, ...(!covers(known, change.day) && { from: null, to: null }) }
    : { id: unusedId(change.world, address), name: name ?? address, email: address, employee: true };
  const roles = [...(known?.roles ?? []), SECURITY_ADMIN];
  await writeBundle({ ...change, actor: AMBIT_ITSELF }, { mode: "merge", people: [{ ...person, roles }] });
  return person;
}

export const createAdministrator = command({
  action: "administrator.create",
  input: z.object({ email }),
  needs: "operator",
  async run(input, change) {
    const person = await makeAdministrator(change, input.email);
    return {
      result: await issueLink(change, person.id),
      summary: `Made ${person.name} a security administrator, and issued a link`,
    };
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

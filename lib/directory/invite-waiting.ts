import { z } from "zod";
import { ableToSignIn } from "@/lib/auth/able-to-sign-in";
import { mailLinks } from "@/lib/auth/mail-links";
import { allowsPasswords, demandPasswords } from "@/lib/auth/methods";
import { passwordLinkFor } from "@/lib/auth/one-time-links";
import { openLinks } from "@/lib/auth/open-links";
import { listInWords } from "@/lib/engine/labels";
import type { Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { reachOf } from "@/lib/guard/authorize";
import { command, followedBy, type Reading } from "@/lib/guard/use-case";
import { code, setOf } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { findRecordIds } from "@/lib/store/find-records";

export const MOST_INVITED = 50;

/** Those whom the actor could invite, and who can neither sign in nor have an open invitation: after an import, everyone new. */
export async function waitingPeople(reading: Reading): Promise<Person[]> {
  if (!allowsPasswords()) return [];
  const { world, day, actor } = reading;
  const where = await reachOf(reading, "reset-password", "user");
  const ids = await findRecordIds(reading, { type: "user", where }, { sort: { field: "name" } });
  const settled = new Set([actor.id, ...(await ableToSignIn(reading)).map(({ id }) => id), ...(await openLinks(reading))]);
  return ids
    .map((id) => world.people.get(id)!)
    .filter((person) => !settled.has(person.id) && person.email && isActive(person, day));
}

const issueInvitations = command({
  action: "link.issue",
  input: z.object({
    people: setOf(code).refine(({ length }) => length <= MOST_INVITED, `Invite ${MOST_INVITED} at a time at most.`),
  }),
  needs: ["reset-password", "user"],
  async run({ people }, change) {
    demandPasswords();
    const waiting = (await waitingPeople({ ...change.before, actor: change.actor })).filter(({ id }) => people.includes(id));
    if (waiting.length === 0) throw new Refusal("conflict", "None of them is waiting for an invitation from you.");
    const links = [];
    for (const person of waiting) links.push(await passwordLinkFor(change, person));
    const names = waiting.map(({ name }) => name);
    return { result: links, summary: `Invited ${listInWords(names, "and")}`, details: { people: waiting.map(({ id }) => id) } };
  },
});

export const inviteWaiting = followedBy(issueInvitations, (links, caller) => mailLinks(caller, links));

import { z } from "zod";
import { command, query, type Reading } from "@/lib/guard/use-case";
import { localHref } from "@/lib/links";
import { Refusal } from "@/lib/refusal";
import { logEvent } from "@/lib/store/audit-log";
import { identity, matchIdentity, MISMATCHES, type Identity, type Match } from "./match-identity";
import { demandProvider } from "./methods";
import type { Admission } from "./sessions";
import { admit } from "./sign-in";
import { throttled } from "./throttle";

/** The provider did not vouch for anyone: it said no, or its answer could not be had or believed. */
const failure = z.enum(["declined", "failed"]);

export type ProviderAnswer = { identity: Identity } | { failure: z.infer<typeof failure> };

/** All that a visitor is told. Nothing in it says whether Ambit knows an address. */
export type SignOnRefusal = z.infer<typeof failure> | "unverified" | "no-access";

export const beginSingleSignOn = query({
  input: z.object({ next: z.string().optional(), asSomeoneElse: z.boolean().default(false) }),
  needs: "nothing",
  run: ({ next, asSomeoneElse }) => (demandProvider(), { next: localHref(next), asSomeoneElse }),
});

/** It matches again under the write lock, so that of two accounts with one address only one is bound. */
const bindIdentity = command({
  action: "binding.create",
  input: identity,
  needs: "nothing",
  async run(input, change) {
    const match = await matchIdentity(change, input);
    if ("mismatch" in match || match.isBound) return { result: match, summary: null };
    const binding = { issuer: demandProvider().issuer, subject: input.subject, person: match.person.id };
    await change.db.binding.create({ data: { ...binding, created: change.instant } });
    return {
      result: match,
      summary: `Bound ${match.person.name} to the single sign-on account of ${input.email}`,
      details: { ...binding, email: input.email },
    };
  },
});

/** Nothing can be deleted from the log, so one sender's repeats are left out. */
async function logRefused(reading: Reading, sender: string, summary: string, details: object): Promise<void> {
  await throttled(reading, `single sign-on\n${sender}`, async () => {
    await logEvent(reading.store, { actor: reading.actor, action: "sign-in.refused", summary, details });
    return false;
  }).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
}

/** It believes its input, so it is for the provider's callback alone, and must never be made an action. */
export const completeSingleSignOn = query({
  input: z.union([z.object({ identity }), z.object({ failure })]),
  needs: "nothing",
  async run(answer, reading): Promise<Admission | { refusal: SignOnRefusal }> {
    const { issuer } = demandProvider();
    if ("failure" in answer) {
      const summary = answer.failure === "declined" ? "A single sign-on was declined at the provider" : "A single sign-on failed";
      await logRefused(reading, "", summary, { issuer, reason: answer.failure });
      return { refusal: answer.failure };
    }
    const { subject, email } = answer.identity;
    const found = await matchIdentity(reading, answer.identity);
    const match: Match = "mismatch" in found || found.isBound ? found : await bindIdentity(reading, answer.identity);
    if (!("mismatch" in match)) return admit(reading, match.person, "with single sign-on", { issuer, subject });
    const { mismatch, person } = match;
    const summary = `A single sign-on as ${person?.name ?? email ?? "an unknown person"} was refused: ${MISMATCHES[mismatch]}`;
    await logRefused(reading, subject, summary, { issuer, subject, email, person: person?.id, reason: mismatch });
    return { refusal: mismatch === "unverified" ? mismatch : "no-access" };
  },
});

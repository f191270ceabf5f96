import { LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { select } from "@/lib/store/statement";
import type { Reading } from "@/lib/guard/use-case";
import { hashOfToken } from "./token";

const WINDOW_MINUTES = 15;

/** Most attempts in a window. An account's own limit is the higher, so that one stranger cannot keep its owner out. */
const MOST = {
  accountFromAddress: LIMITS.signInsToAccountFromAddress,
  account: LIMITS.signInsToAccount,
  address: LIMITS.signInsFromAddress,
};

/** Counts one attempt before it is judged, so that parallel ones cannot slip through. It is outside any transaction that may fail. */
async function count({ store, instant }: Reading, subject: string): Promise<number> {
  const [row] = await select<{ attempts: number }>(
    store.db,
    (bind) => `INSERT INTO throttle VALUES (${bind.text(subject)}, 1, ${bind.text(instant.toISOString())}::timestamptz)
      ON CONFLICT (subject) DO UPDATE SET attempts = throttle.attempts + 1 RETURNING attempts`,
  );
  return row!.attempts;
}

/** Runs a check of a password, unless too many have failed lately. The counts are in the database, and so shared by all processes. */
export async function throttled(reading: Reading, account: string, attempt: () => Promise<boolean>): Promise<boolean> {
  const { store, instant, actor } = reading;
  const address = actor.kind === "visitor" ? actor.id : `signed in as ${actor.id}`;
  const subjects = { accountFromAddress: `${account}\n${address}`, address: `\n${address}`, account: `${account}\n` };
  await store.db.throttle.deleteMany({ where: { since: { lte: new Date(instant.getTime() - WINDOW_MINUTES * 60_000) } } });
  for (const [kind, subject] of Object.entries(subjects)) {
    const most = MOST[kind as keyof typeof MOST];
    if ((await count(reading, hashOfToken(subject))) <= most) continue;
    throw new Refusal(
      "throttled",
      `There were too many wrong attempts: the limit is ${most}. Try again in ${WINDOW_MINUTES} minutes.`,
    );
  }
  if (!(await attempt())) return false;
  await store.db.throttle.deleteMany({ where: { subject: hashOfToken(subjects.accountFromAddress) } });
  await store.db.throttle.updateMany({
    where: { subject: { in: [subjects.account, subjects.address].map(hashOfToken) } },
    data: { attempts: { decrement: 1 } },
  });
  return true;
}

import { hashOfToken } from "@/lib/auth/token";
import type { Actor } from "@/lib/model/actor";
import type { Scope } from "@/lib/model/collections";
import { Refusal } from "@/lib/refusal";
import type { Store } from "@/lib/store/store";

/** Last use is kept to the minute, so that a decision is not also a write. */
const LAST_USE_PRECISION_MS = 60_000;

/** Who an Authorization header stands for. */
export async function actorOfKey({ db, clock }: Store, header: string | null): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1];
  if (!token) throw new Refusal("unauthenticated", 'Send an API key as "Authorization: Bearer KEY".');
  const [key, now] = [await db.apiKey.findUnique({ where: { hash: hashOfToken(token) } }), clock?.() ?? new Date()];
  if (!key || key.revoked || (key.expires && key.expires <= now))
    throw new Refusal("unauthenticated", "This API key is not valid.");
  if (now.getTime() - (key.lastUsed?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    await db.apiKey.update({ where: { id: key.id }, data: { lastUsed: now } });
  }
  return { kind: "key", id: key.id, name: key.name, scopes: key.scopes as Scope[] };
}

import { hashOfToken } from "@/lib/auth/token";
import type { Actor } from "@/lib/model/actor";
import type { Scope } from "@/lib/model/collections";
import { Refusal } from "@/lib/refusal";
import type { ApiKey } from "@/lib/store/generated/client";
import { perRevision } from "@/lib/store/per-revision";
import type { Snapshot } from "@/lib/store/snapshot";

/** Last use is kept to the minute, so that a decision is not also a write. */
const LAST_USE_PRECISION_MS = 60_000;

/** By hash. Revoking a key takes a revision, so a key that was read at this one is still as it was. */
const known = perRevision(1_000, () => new Map<string, ApiKey>());

export function tokenIn(header: string | null | undefined): string {
  const token = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1];
  if (!token) throw new Refusal("unauthenticated", 'Send an API key as "Authorization: Bearer KEY".');
  return token;
}

/** Who an API key stands for. */
export async function actorOfKey(now: Snapshot, token: string): Promise<Actor> {
  const [{ db, instant }, keys, hash] = [now, known.of(now), hashOfToken(token)];
  const key = keys.get(hash) ?? (await db.apiKey.findUnique({ where: { hash } }));
  if (!key || key.revoked || (key.expires && key.expires <= instant))
    throw new Refusal("unauthenticated", "This API key is not valid.");
  keys.set(hash, key);
  if (instant.getTime() - (key.lastUsed?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    key.lastUsed = instant;
    keys.set(hash, await db.apiKey.update({ where: { id: key.id }, data: { lastUsed: instant } }));
  }
  return { kind: "key", id: key.id, name: key.name, scopes: key.scopes as Scope[] };
}

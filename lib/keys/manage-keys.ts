import { randomUUID } from "node:crypto";
import { z } from "zod";
import { hashOfToken, newToken } from "@/lib/auth/token";
import { listInWords } from "@/lib/engine/labels";
import { settingsOf } from "@/lib/engine/world";
import { isBound } from "@/lib/four-eyes/four-eyes";
import { command, query, type Change } from "@/lib/guard/use-case";
import { SCOPES, type Scope } from "@/lib/model/collections";
import { askedAt, readInstant } from "@/lib/model/time";
import { code } from "@/lib/model/values";
import { Refusal, refuseProblems } from "@/lib/refusal";

const WRITE: Scope[] = ["records", "directory", "policy"];

/** The key itself is returned once, and only its hash is kept. With a date as `expires`, it works through that day. */
export const createKey = command({
  action: "key.create",
  input: z.object({ name: code, scopes: z.array(z.enum([...SCOPES, "write"])).min(1), expires: askedAt }),
  needs: ["create", "console.keys"],
  async run({ name, scopes: written, expires: end }, { db, instant, world, actor }) {
    const expires = end === undefined ? undefined : readInstant(end, settingsOf(world).timeZone);
    if (expires && expires <= instant) refuseProblems([{ path: ["expires"], message: `${end} has already passed.` }]);
    const scopes = [...new Set(written.flatMap((scope) => (scope === "write" ? WRITE : [scope])))];
    if (scopes.includes("policy") && isBound(world, actor)) {
      const message =
        "Four eyes is on, and a key with the scope policy applies alone. An operator makes it with ambit key create.";
      refuseProblems([{ path: ["scopes"], message }]);
    }
    const [id, key] = [randomUUID(), `ambit_${newToken()}`];
    await db.apiKey.create({ data: { id, name, scopes, hash: hashOfToken(key), created: instant, expires } });
    return {
      result: { id, name, key, scopes, expires },
      summary: `Created the API key ${name}, for ${listInWords(scopes, "and")}${end ? `, until ${end}` : ""}`,
      details: { id },
    };
  },
});

export const listKeys = query({
  input: z.object({}),
  needs: ["read", "console.keys"],
  run: (_input, { db }) => db.apiKey.findMany({ omit: { hash: true }, orderBy: { created: "asc" } }),
});

async function revoke({ db, instant }: Change, keys: readonly { id: string; name: string }[]): Promise<string> {
  await db.apiKey.updateMany({ where: { id: { in: keys.map(({ id }) => id) } }, data: { revoked: instant } });
  const names = keys.map(({ name }) => name);
  return `Revoked the API ${keys.length === 1 ? "key" : "keys"} ${listInWords(names, "and")}`;
}

export const revokeKey = command({
  action: "key.revoke",
  input: z.object({ key: code }),
  needs: ["delete", "console.keys"],
  async run({ key }, change) {
    const [found, another] = await change.db.apiKey.findMany({ where: { revoked: null, OR: [{ id: key }, { name: key }] } });
    if (!found) throw new Refusal("invalid", `No key in use has the name or id "${key}".`);
    if (another) throw new Refusal("invalid", `Several keys are named "${key}". Give the id of the one to revoke.`);
    return { result: { name: found.name }, summary: await revoke(change, [found]), details: { id: found.id } };
  },
});

/** A key that is revoked already keeps the time at which it was. */
export const revokeKeys = command({
  action: "key.revoke",
  input: z.object({ ids: z.array(code).min(1).max(1_000) }),
  needs: ["delete", "console.keys"],
  async run({ ids }, change) {
    const found = await change.db.apiKey.findMany({ where: { revoked: null, id: { in: ids } } });
    if (found.length === 0) throw new Refusal("conflict", "None of these keys is left to revoke.");
    return { result: null, summary: await revoke(change, found), details: { ids: found.map(({ id }) => id) } };
  },
});

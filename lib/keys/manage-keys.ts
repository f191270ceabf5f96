import { randomUUID } from "node:crypto";
import { z } from "zod";
import { hashOfToken, newToken } from "@/lib/auth/token";
import { listInWords } from "@/lib/engine/labels";
import { command, query } from "@/lib/guard/use-case";
import { SCOPES, type Scope } from "@/lib/model/collections";
import { code } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";

const WRITE: Scope[] = ["records", "directory", "policy"];

/** The key itself is returned once, and only its hash is kept. */
export const createKey = command({
  action: "key.create",
  input: z.object({ name: code, scopes: z.array(z.enum([...SCOPES, "write"])).min(1) }),
  needs: ["create", "console.keys"],
  async run({ name, scopes: written }, { db, instant }) {
    const scopes = [...new Set(written.flatMap((scope) => (scope === "write" ? WRITE : [scope])))];
    const [id, key] = [randomUUID(), `ambit_${newToken()}`];
    await db.apiKey.create({ data: { id, name, scopes, hash: hashOfToken(key), created: instant } });
    return {
      result: { id, key, scopes },
      summary: `Created the API key ${name}, for ${listInWords(scopes, "and")}`,
      details: { id },
    };
  },
});

export const listKeys = query({
  input: z.object({}),
  needs: ["read", "console.keys"],
  run: (_input, { db }) => db.apiKey.findMany({ omit: { hash: true }, orderBy: { created: "asc" } }),
});

export const revokeKey = command({
  action: "key.revoke",
  input: z.object({ key: code }),
  needs: ["delete", "console.keys"],
  async run({ key }, { db, instant }) {
    const [found, another] = await db.apiKey.findMany({ where: { revoked: null, OR: [{ id: key }, { name: key }] } });
    if (!found) throw new Refusal("invalid", `No key in use has the name or id "${key}".`);
    if (another) throw new Refusal("invalid", `Several keys are named "${key}". Give the id of the one to revoke.`);
    await db.apiKey.update({ where: { id: found.id }, data: { revoked: instant } });
    return { result: { name: found.name }, summary: `Revoked the API key ${found.name}`, details: { id: found.id } };
  },
});

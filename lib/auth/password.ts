import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";

export const SHORTEST_PASSWORD = 12;

export const givenPassword = z.string().min(1).max(1_000);

export const newPassword = givenPassword
  .refine((password) => [...password].length >= SHORTEST_PASSWORD, `Use at least ${SHORTEST_PASSWORD} characters.`)
  .refine((password) => password.length < SHORTEST_PASSWORD || new Set(password).size > 4, "Use more different characters.");

/** Argon2id, the library's default, at the cost that OWASP recommends. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Keyboards differ in how they compose accents. */
export const hashPassword = (password: string): Promise<string> => hash(password.normalize("NFKC"), COST);

/** Takes as long without a hash as with one, so that the time does not tell who has an account. */
export async function isPassword(stored: string | undefined, password: string): Promise<boolean> {
  if (stored !== undefined) return verify(stored, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}

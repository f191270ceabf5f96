import { randomBytes, randomUUID } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/refusal";

/** A link fails where a rename would overwrite, so of several first processes one wins and all read the same. */
function generate(file: string): void {
  // Under root the database server is another user, who must be able to pass through. All inside is closed to others.
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o711 });
  const draft = `${file}.${randomUUID()}.tmp`;
  writeFileSync(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}

/** The secret in a file of the data folder, generated on first use. Only its owner can read it. */
export function storedSecret(data: string, name: string): string {
  const file = path.join(data, name);
  if (!existsSync(file)) generate(file);
  const secret = readFileSync(file, "utf8").trim();
  if (!secret) throw new Refusal("invalid", `${file} is empty. Restore it from a backup.`);
  return secret;
}

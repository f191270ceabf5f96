import { createHash, randomBytes } from "node:crypto";

export const newToken = (): string => randomBytes(32).toString("base64url");

/** Only this is stored. A token is random and long, so a quick hash is enough. */
export const hashOfToken = (token: string): string => createHash("sha256").update(token).digest("hex");

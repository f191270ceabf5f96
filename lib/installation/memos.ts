import { newToken } from "@/lib/auth/token";
import type { Store } from "@/lib/store/store";

const COOKIE_SECRET = "cookie-secret";
const ADDRESS = { name: "address" };

/** These belong to the place where Ambit runs, so a backup leaves them out and a restore leaves them alone. */
export const LOCAL_MEMOS = [COOKIE_SECRET, ADDRESS.name];

/** The key of the session cookies. It is in the database so that all processes share it; alone it opens no session. */
export async function cookieSecret({ db }: Store): Promise<string> {
  const name = COOKIE_SECRET;
  await db.memo.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  return (await db.memo.findUniqueOrThrow({ where: { name } })).value;
}

export const DEFAULT_PORT = 3000;

export async function rememberAddress({ db }: Store, value: string): Promise<void> {
  await db.memo.upsert({ where: ADDRESS, create: { ...ADDRESS, value }, update: { value } });
}

/** Where people reach the console, for links that the command line prints: AMBIT_URL, or else where it was last served. */
export async function consoleAddress({ db }: Store): Promise<string> {
  const address =
    process.env.AMBIT_URL || (await db.memo.findUnique({ where: ADDRESS }))?.value || `http://127.0.0.1:${DEFAULT_PORT}`;
  return address.replace(/\/+$/, "");
}

import { createHash, randomUUID } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Refusal } from "@/lib/refusal";
import { lastLine } from "./format";

async function* withChecksum(batches: AsyncIterable<string[]>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  for await (const lines of batches) {
    const text = lines.map((line) => `${line}\n`).join("");
    hash.update(text);
    yield text;
  }
  yield `${lastLine(hash.digest("hex"))}\n`;
}

async function flush(fileOrFolder: string): Promise<void> {
  const handle = await open(fileOrFolder, "r");
  await handle.sync().finally(() => handle.close());
}

/** The file appears whole or not at all, so a failure leaves an earlier backup of that name as it was. Only its owner can read it. */
export async function writeBackupFile(file: string, batches: AsyncIterable<string[]>): Promise<void> {
  if (existsSync(file) && !statSync(file).isFile())
    throw new Refusal("invalid", `Cannot write ${file}: it is not a regular file.`);
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = `${target}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const handle = await open(draft, "wx", 0o600);
    await pipeline(withChecksum(batches), createGzip(), handle.createWriteStream());
    await flush(draft);
    await rename(draft, target);
    // Not every file system can flush a folder.
    await flush(path.dirname(target)).catch(() => {});
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall !== "open" && code !== "ENOSPC" && code !== "EDQUOT") throw error;
    throw new Refusal("invalid", `Cannot write ${file}: ${code === "ENOENT" ? "its folder does not exist" : message}.`);
  }
}

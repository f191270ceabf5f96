import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/** @param {string} file */
export function readIfThere(file) {
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

/** Readers see the old content or the new, never a part. */
export function writeAtomically(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}

/**
 * Changes when the name or content of any of the files does. Times would also change with a copy or a checkout.
 * @param {string} folder
 * @param {string[]} files
 */
export function fingerprint(folder, files) {
  const hash = createHash("sha256");
  for (const file of files) {
    const full = path.join(folder, file);
    hash.update(`\0${file}\0`).update(existsSync(full) ? readFileSync(full) : "\0missing");
  }
  return hash.digest("hex");
}

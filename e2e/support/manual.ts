import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import type { Ambit } from "./ambit";

/** The fenced blocks in one language on a page of the manual. A block that follows at once is what the first one prints. */
export function blocksOf(page: string, language: string) {
  const text = readFileSync(`docs/${page}.md`, "utf8");
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```\n/gms)];
  return blocks.flatMap(({ 0: whole, 1: tag, 2: code, index }, position) => {
    const next = blocks[position + 1];
    return tag === language ? [{ code, prints: next?.index === index + whole.length + 1 ? next[2] : undefined }] : [];
  });
}

const BETWEEN = "-- next block --";

/**
 * Runs a page's commands in one shell, and compares what they print with what the page says.
 * Only the address and the data folder are replaced, by those of the installation.
 */
export async function expectCommandsToRun(page: string, ambit: Ambit, settings: Record<string, string> = {}) {
  const blocks = blocksOf(page, "sh");
  expect(blocks, page).not.toEqual([]);
  const script = blocks
    .map(({ code }) => code.replaceAll("http://127.0.0.1:3000", ambit.url).replaceAll("data-demo", ambit.data))
    .join(`echo '${BETWEEN}'\n`);
  const { DATABASE_URL, ...env } = process.env;
  const { stdout } = await promisify(execFile)("sh", ["-ec", script], { env: { ...env, no_proxy: "127.0.0.1", ...settings } });
  const printed = stdout.split(BETWEEN);
  for (const [index, { code, prints }] of blocks.entries()) if (prints) expect(printed[index].trim(), code).toBe(prints.trim());
}

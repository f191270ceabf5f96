import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type { z } from "zod";
import { Refusal } from "@/lib/refusal";
import { FORMAT, headerSchema, headingSchema, lastLine, OPENING, type Header, type Heading } from "./format";

const BATCH_CHARACTERS = 1_000_000;

const damaged = (file: string): Refusal => new Refusal("invalid", `${file} is damaged or cut short. Nothing was restored.`);

const foreign = (file: string): Refusal =>
  new Refusal("invalid", `${file} is not a backup that "ambit backup" wrote. For a bundle or a table, use "ambit import".`);

/** Splits at line feeds alone: `readline` also splits at characters that JSON leaves as they are. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let [rest, isKnown] = ["", false];
  try {
    if (!statSync(file).isFile()) throw new Refusal("invalid", `Cannot read ${file}: it is not a regular file.`);
    for await (const chunk of pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8")) {
      const lines = (chunk as string).split("\n");
      lines[0] = rest + lines[0];
      if (!isKnown && !OPENING.startsWith(lines[0].slice(0, OPENING.length))) throw foreign(file);
      isKnown = true;
      rest = lines.pop()!;
      yield* lines;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code?.startsWith("Z_")) throw message === "incorrect header check" && !isKnown ? foreign(file) : damaged(file);
    throw new Refusal("invalid", `Cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : message}.`);
  }
  if (rest) throw damaged(file);
}

/** All lines but the checksum. It throws at the end unless that is there and right. */
async function* checkedLines(file: string): AsyncGenerator<string> {
  const hash = createHash("sha256");
  let held: string | undefined;
  for await (const line of linesOf(file)) {
    if (held !== undefined) {
      hash.update(`${held}\n`);
      yield held;
    }
    held = line;
  }
  if (held !== lastLine(hash.digest("hex"))) throw damaged(file);
}

function parseLine<Value>(file: string, schema: z.ZodType<Value>, line: string): Value {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    throw damaged(file);
  }
}

/** Reads the whole file, so that a damaged one is refused before a database is touched. */
export async function checkBackupFile(file: string): Promise<Header> {
  let first = "";
  for await (const line of checkedLines(file)) {
    if (!first && parseInt(line.slice(OPENING.length)) > FORMAT)
      throw new Refusal("invalid", `${file} has the format of a newer Ambit. Restore it with that release or a later one.`);
    first ||= line;
  }
  return parseLine(file, headerSchema, first);
}

/** Each table's rows in batches, at least one even if it is empty. A row is still its line of JSON. */
export async function* readTables(file: string): AsyncGenerator<Heading & { rows: string[] }> {
  let heading: Heading | undefined;
  let [rows, size]: [string[], number] = [[], 0];
  for await (const line of checkedLines(file)) {
    if (line.startsWith(OPENING)) continue;
    const isRow = line.startsWith("[");
    if (heading && (!isRow || size > BATCH_CHARACTERS)) {
      yield { ...heading, rows };
      [rows, size] = [[], 0];
    }
    if (isRow) {
      rows.push(line);
      size += line.length;
    } else heading = parseLine(file, headingSchema, line);
  }
  if (heading) yield { ...heading, rows };
}

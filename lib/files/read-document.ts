import { setImmediate } from "node:timers/promises";
import { Refusal } from "@/lib/refusal";
import { findSeparateAccent } from "./accents";
import { decodeText } from "./decode-text";
import { parseJson } from "./parse-json";
import { parseYaml } from "./parse-yaml";
import { checkFileSize, placeInText } from "./refuse-file";

export interface DocumentOptions {
  encoding?: string;
  /** Hears what had to be assumed about the file. */
  onNote?: (note: string) => void;
}

const KEPT_APART =
  "A letter and its accent are two characters (Unicode NFD). Such text is kept as it is, and does not match the same text from a keyboard or a table.";

function* stepsOf(bytes: Uint8Array, fileName: string, options: DocumentOptions): Generator<void, unknown> {
  checkFileSize(bytes, "bundleBytes");
  const { text, note } = decodeText(bytes, options.encoding);
  if (note) options.onNote?.(note);
  // An application will ask with exactly the ids that it has sent, so a bundle's text is never respelled.
  const accent = findSeparateAccent(text);
  if (accent !== undefined) options.onNote?.(`${placeInText(text, accent)}: ${KEPT_APART}`);
  if (!/\S/.test(text)) throw new Refusal("invalid", "The file is empty.");
  const isJson = /\.json$/i.test(fileName) || (!/\.ya?ml$/i.test(fileName) && /^\s*[{[]/.test(text));
  return isJson ? parseJson(text) : yield* parseYaml(text);
}

/** Reads JSON or YAML: by the file's extension, or by its first character if it has neither. */
export function readDocument(bytes: Uint8Array, fileName: string, options: DocumentOptions = {}): unknown {
  const steps = stepsOf(bytes, fileName, options);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** The same for a server, which answers other requests meanwhile: YAML takes about a second for each megabyte. */
export async function readDocumentInTurns(bytes: Uint8Array, fileName: string, options: DocumentOptions = {}): Promise<unknown> {
  const steps = stepsOf(bytes, fileName, options);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await setImmediate();
  }
}

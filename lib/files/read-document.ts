import { Refusal } from "@/lib/refusal";
import { decodeText } from "./decode-text";
import { parseJson } from "./parse-json";
import { parseYaml } from "./parse-yaml";
import { checkFileSize } from "./refuse-file";

export interface DocumentOptions {
  encoding?: string;
  /** Hears what had to be assumed about the file. */
  onNote?: (note: string) => void;
}

/** Reads JSON or YAML: by the file's extension, or by its first character if it has neither. */
export function readDocument(bytes: Uint8Array, fileName: string, options: DocumentOptions = {}): unknown {
  checkFileSize(bytes);
  const { text, note } = decodeText(bytes, options.encoding);
  if (note) options.onNote?.(note);
  if (!/\S/.test(text)) throw new Refusal("invalid", "The file is empty.");
  const isJson = /\.json$/i.test(fileName) || (!/\.ya?ml$/i.test(fileName) && /^\s*[{[]/.test(text));
  return isJson ? parseJson(text) : parseYaml(text);
}

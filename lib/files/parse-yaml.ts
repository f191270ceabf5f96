import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { placeInText, refuseAt, refuseTooManyValues, TOO_DEEP } from "./refuse-file";
import { composeValue, type Reader } from "./yaml/compose-value";
import { readTokens } from "./yaml/read-tokens";

/** Reads YAML in steps, between which a caller can do other work. */
export function* parseYaml(source: string): Generator<void, unknown> {
  try {
    const text = source.replace(/\r\n?/g, "\n");
    const fail: Reader["fail"] = (offset, message) => refuseAt(placeInText(text, offset ?? 0), message);
    const reader: Reader = { fail, pieces: new Map() };
    const value = composeValue(yield* readTokens(text, reader), reader);
    checkExpansion(value, text.length);
    return value;
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    // The library throws plain errors for runaway aliases and bad merges.
    if (/alias count/.test(error.message)) refuseExpansion();
    throw new Refusal("invalid", `The YAML cannot be read: ${error.message}.`);
  }
}

function refuseExpansion(): never {
  const most = `${limitInWords("yamlAliasedValues")} values or ${limitInWords("bundleBytes")} of text`;
  throw new Refusal("too-large", `The aliases in the file stand for more than ${most}.`);
}

/** Aliases share their value, so a small file can stand for a huge or endless one, which whoever reads it would walk. */
function checkExpansion(root: unknown, length: number): void {
  let [values, characters] = [0, 0];
  const walk = (value: unknown, depth: number): void => {
    if (typeof value === "string") characters += value.length;
    if (++values > length + LIMITS.yamlAliasedValues || characters > length + LIMITS.bundleBytes) refuseExpansion();
    if (values > LIMITS.documentValues) refuseTooManyValues();
    if (depth > LIMITS.documentDepth) throw new Refusal("invalid", `${TOO_DEEP}, or an alias contains itself.`);
    if (typeof value === "object" && value !== null) for (const child of Object.values(value)) walk(child, depth + 1);
  };
  walk(root, 0);
}

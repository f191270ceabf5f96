import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

/** Looks at JSON before it is parsed: `{},` takes twenty times its size in memory, and what is nested is read by recursion. */
export function checkJsonSize(bytes: Uint8Array): void {
  if (bytes.length <= 2 * LIMITS.documentDepth) return;
  let [depth, values] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) at += bytes[at] === BACKSLASH ? 1 : 0;
    else if (byte === COMMA) values++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      values++;
      if (++depth > LIMITS.documentDepth)
        throw new Refusal("invalid", `The body is nested more than ${LIMITS.documentDepth} levels deep.`);
    }
  }
  if (values > LIMITS.requestValues)
    throw new Refusal("too-large", `The body can hold ${limitInWords("requestValues")} values at most.`);
}

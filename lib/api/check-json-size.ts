import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

/** Looks at JSON before it is parsed: `{},` takes twenty times its size in memory, and what is nested is read by recursion. */
export function checkJsonSize(text: string): void {
  if (text.length <= 2 * LIMITS.documentDepth) return;
  let [depth, values] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE)
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) at += text.charCodeAt(at) === BACKSLASH ? 1 : 0;
    else if (code === COMMA) values++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      values++;
      if (++depth > LIMITS.documentDepth)
        throw new Refusal("invalid", `The body is nested more than ${LIMITS.documentDepth} levels deep.`);
    }
  }
  if (values > LIMITS.requestValues)
    throw new Refusal("too-large", `The body can hold ${limitInWords("requestValues")} values at most.`);
}

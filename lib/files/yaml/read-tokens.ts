import { type CST, Lexer, Parser } from "yaml";
import { limitInWords, LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { TOO_DEEP } from "../refuse-file";
import { composeValue, type Reader } from "./compose-value";

const TOKENS_PER_PIECE = 20_000;

/**
 * The library's syntax tree takes 75 times the size of the text. So the items of a long list are turned into values a piece at
 * a time and taken out of the tree, except for pieces with an anchor or an alias, which need each other.
 */
export function* readTokens(text: string, reader: Reader): Generator<void, CST.Token[]> {
  const [parser, tokens] = [new Parser(), [] as CST.Token[]];
  const starts = new WeakMap<CST.BlockSequence, { index: number; held: number; links: number }>();
  let [read, held, links, documents] = [0, 0, 0, 0];

  function keep(token: CST.Token): void {
    if (token.type === "error") reader.fail(token.offset, `${token.message}.`);
    if (token.type === "document" && ++documents > 1)
      reader.fail(token.offset, "A second document starts here. Put each in a file of its own.");
    tokens.push(token);
  }

  function beginItem(list: CST.BlockSequence): void {
    const start = starts.get(list);
    if (start && held - start.held < TOKENS_PER_PIECE) return;
    if (start?.links === links) {
      const items = list.items.splice(start.index, list.items.length - 1 - start.index);
      const offset = items[0]?.start[0]?.offset ?? list.offset;
      const values = composeValue(
        [{ type: "document", offset, start: [], value: { ...list, offset: -1, items } }],
        reader,
      ) as unknown[];
      reader.pieces.set(list.offset, [{ index: start.index, values }, ...(reader.pieces.get(list.offset) ?? [])]);
      held = start.held;
    }
    starts.set(list, { index: list.items.length - 1, held, links });
  }

  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) keep(token);
    const top = parser.stack.at(-1);
    if (lexeme[0] === "&" || lexeme[0] === "*") links++;
    if (lexeme === "-" && top?.type === "block-seq") beginItem(top);
    // The stack also has the document and a value on it.
    if (parser.stack.length > LIMITS.documentDepth + 2) reader.fail(parser.offset, `${TOO_DEEP}.`);
    if (++held > LIMITS.yamlTokens) {
      const message = `The YAML has more than ${limitInWords("yamlTokens")} tokens outside plain lists of "- " items. Use JSON.`;
      throw new Refusal("too-large", message);
    }
    if (++read % TOKENS_PER_PIECE === 0) yield;
  }
  for (const token of parser.end()) keep(token);
  return tokens;
}

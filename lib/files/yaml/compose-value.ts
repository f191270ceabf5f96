import { Composer, type CST, type Document, isScalar, visit } from "yaml";
import { limitInWords, LIMITS } from "@/lib/limits";
import { quoted } from "../refuse-file";

const MESSAGES: Readonly<Record<string, string>> = { NON_STRING_KEY: "A key must be plain text." };

export interface Reader {
  fail: (offset: number | undefined, message: string) => never;
  /** The items that were taken out of each list, by the list's offset, and where they go back. */
  pieces: Map<number, { index: number; values: unknown[] }[]>;
}

function compose(tokens: CST.Token[], { fail }: Reader): Document {
  const composer = new Composer({
    schema: "core",
    merge: true,
    stringKeys: true,
    resolveKnownTags: false,
    // The library's own check takes quadratic time and does not name the key.
    uniqueKeys: false,
  });
  // Only the first fault is told, and a file can have millions.
  const { onError } = composer as unknown as { onError(...fault: unknown[]): void };
  let faults = 0;
  Object.assign(composer, { onError: (...fault: unknown[]) => faults++ < 100 && onError(...fault) });
  const [document] = composer.compose(tokens, true);
  const fault = document!.errors[0] ?? document!.warnings[0];
  return fault ? fail(fault.pos[0], MESSAGES[fault.code] ?? `${fault.message}.`) : document!;
}

/** The value of one document's tokens, with the pieces of its lists put back. */
export function composeValue(tokens: CST.Token[], reader: Reader): unknown {
  const { fail, pieces } = reader;
  const document = compose(tokens, reader);
  const anchors = new Set<string | undefined>();
  const restorations: (() => void)[] = [];
  let aliases = 0;
  visit(document, {
    Alias(_, alias) {
      if (!anchors.has(alias.source)) fail(alias.range?.[0], `No anchor ${quoted(alias.source)} comes before this alias.`);
      if (++aliases > LIMITS.yamlAliases)
        fail(alias.range?.[0], `The file has more than ${limitInWords("yamlAliases")} aliases.`);
    },
    Scalar(_, node) {
      anchors.add(node.anchor);
      if (typeof node.value === "number" && String(node.value) !== node.source) node.value = node.source;
    },
    Seq(_, list) {
      anchors.add(list.anchor);
      const taken = pieces.get(list.range![0]);
      if (taken) restorations.push(() => (list.items = withPieces(list.items, taken)));
    },
    Map(_, map) {
      anchors.add(map.anchor);
      const keys = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        const name = String(key.value);
        if (keys.has(name)) fail(key.range?.[0], `The key ${quoted(name)} appears twice.`);
        keys.add(name);
      }
    },
  });
  for (const restore of restorations) restore();
  return document.toJS({ maxAliasCount: LIMITS.yamlAliases });
}

function withPieces(kept: unknown[], latestFirst: { index: number; values: unknown[] }[]): unknown[] {
  const parts = latestFirst.flatMap(({ index, values }) => [kept.splice(index), values]);
  return [...parts, kept].reverse().flat();
}

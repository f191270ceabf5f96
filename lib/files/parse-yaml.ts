import { type Document, isScalar, parseDocument, visit } from "yaml";
import { Refusal } from "@/lib/refusal";
import { MAX_DEPTH } from "./parse-json";
import { MEGABYTE, placeInText, quoted, refuseAt } from "./refuse-file";

const MAX_LENGTH = 16 * MEGABYTE;
const MAX_ALIASES = 10_000;
const MAX_VALUES_FROM_ALIASES = 1_000_000;

const MESSAGES: Readonly<Record<string, string>> = {
  MULTIPLE_DOCS: "A second document starts here. Put each in a file of its own.",
  NON_STRING_KEY: "A key must be plain text.",
};

export function parseYaml(source: string): unknown {
  if (source.length > MAX_LENGTH) {
    throw new Refusal("too-large", `The YAML file is larger than ${MAX_LENGTH / MEGABYTE} MB. Split it, or use JSON.`);
  }
  try {
    const text = source.replace(/\r\n?/g, "\n");
    const value: unknown = checkedDocument(text).toJS({ maxAliasCount: MAX_ALIASES });
    checkExpansion(value, text.length + MAX_VALUES_FROM_ALIASES);
    return value;
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    // The library throws plain errors for runaway aliases, bad merges and bottomless nesting.
    throw new Refusal("invalid", `The YAML cannot be read: ${error.message}.`);
  }
}

function checkedDocument(text: string): Document {
  const fail = (offset: number | undefined, message: string): never => refuseAt(placeInText(text, offset ?? 0), message);
  const document = parseDocument(text, {
    schema: "core",
    merge: true,
    stringKeys: true,
    resolveKnownTags: false,
    prettyErrors: false,
    // The library's own check takes quadratic time and does not name the key.
    uniqueKeys: false,
  });
  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) fail(fault.pos[0], MESSAGES[fault.code] ?? `${fault.message}.`);

  const anchors = new Set<string | undefined>();
  let aliases = 0;
  visit(document, {
    Alias(_, alias) {
      if (!anchors.has(alias.source)) fail(alias.range?.[0], `No anchor ${quoted(alias.source)} comes before this alias.`);
      if (++aliases > MAX_ALIASES) fail(alias.range?.[0], `The file has more than ${MAX_ALIASES} aliases.`);
    },
    Value(_, node) {
      anchors.add(node.anchor);
      if (isScalar(node) && typeof node.value === "number" && String(node.value) !== node.source) node.value = node.source;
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
  return document;
}

/** Aliases share their value, so a small file can stand for a huge or endless one, which whoever reads it would walk. */
function checkExpansion(root: unknown, limit: number): void {
  let count = 0;
  const walk = (value: unknown, depth: number): void => {
    if (++count > limit) throw new Refusal("too-large", "The aliases in the file stand for too many values.");
    if (depth > MAX_DEPTH) throw new Refusal("invalid", "The file is nested too deeply, or an alias contains itself.");
    if (typeof value === "object" && value !== null) for (const child of Object.values(value)) walk(child, depth + 1);
  };
  walk(root, 0);
}

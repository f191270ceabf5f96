import { createHash } from "node:crypto";
import fc from "fast-check";

/** Does not compress, as PostgreSQL would otherwise fit it into an index. */
const noise = (length: number, first: number, range: number) =>
  Array.from({ length }, (_, index) => createHash("md5").update(`${length} ${index}`).digest().readUInt16BE() % range)
    .map((offset) => String.fromCodePoint(first + offset))
    .join("");

const TEXTS = [
  ...["", " ", " a ", "\0", "a\0b", "\ud800", "\udc00x", "😀", "e\u0301", "\ufeffa", "\u2028", "\uffff", "\x1b[2J", "a\u00a0b"],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "hasOwnProperty",
    "prototype",
    "toJSON",
    "length",
    "id",
    "code",
    "name",
    "fields.a",
  ],
  ...["\\", "\\N", "\\.", "\\u0000", "a\tb", "a\nb", "a\r\nb", "'", '"', "''a", "{a,b}", "NULL", "%", "$1", "=1+1", "a;b", "a|b"],
  ...["*", "a.b", ".", "..", "a/b", "a@1", "a b", "person:ana", "010/I1", "1.23457E+11", "true", "null", "~", "<<", "- a"],
  ...["-0", "007", "1e999", "1e-999", "1e99", "NaN", "Infinity", "9".repeat(50), `0.${"1".repeat(50)}`, "-1", "1,5", "0.0000001"],
  ...["2026-02-30", "0000-01-01", "0001-01-01", "0999-12-31", "1000-01-01", "9999-12-31", "10000-01-01", "1582-10-10", "60"],
  ...[
    "ana",
    "buyers",
    "own",
    "T1",
    "ticket",
    "user",
    "erp.item",
    "console.policy",
    "security-admin",
    "parent",
    "Etc/GMT-14",
    "+01:00",
  ],
  ...[noise(200, 0x4e00, 20_000), noise(100, 0x20000, 40_000), noise(201, 97, 26), noise(3_000, 97, 26), noise(10_001, 97, 26)],
];

const text = fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...TEXTS) }, fc.string({ unit: "binary", maxLength: 8 }));

const nested = (depth: number): unknown => (depth ? { not: nested(depth - 1) } : true);

const other = fc.oneof(
  fc.constantFrom(null, true, false, 0, -1, 1.5, 2 ** 31, 2 ** 53, 1e21, 1e308, 5e-324, [], {}, [[]], [null], { toString: 1 }),
  fc.constantFrom(90, 150, 300).map(nested),
  fc.jsonValue({ maxDepth: 2 }),
);

type Container = Record<string, unknown>;

const placesIn = (value: unknown): [Container, string][] =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [[value as Container, key] as [Container, string], ...placesIn(inner)])
    : [];

/** Unlike assignment, this also makes a key of `__proto__`. */
const put = (container: Container, key: string, value: unknown) =>
  Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });

export const edits = fc.array(
  fc.record({
    how: fc.constantFrom("text", "text", "text", "everywhere", "everywhere", "other", "key", "remove", "copy", "repeat"),
    at: fc.noBias(fc.nat()),
    from: fc.noBias(fc.nat()),
    text,
    other,
  }),
  { minLength: 1, maxLength: 2 },
);

export type Edits = typeof edits extends fc.Arbitrary<infer Value> ? Value : never;

/** Changes a value here and there, and keeps the rest sound, so that the change gets as far into the import as it can. */
export function edited<Value>(sound: Value, changes: Edits): Value {
  const root = structuredClone(sound);
  for (const { how, at, from, text, other } of changes) {
    const all = placesIn(root);
    const leaves = all.filter(([container, key]) => typeof container[key] !== "object");
    const places = how === "text" || how === "everywhere" ? leaves : all;
    if (places.length === 0) break;
    const [[container, key], [source, sourceKey]] = [places[at % places.length]!, places[from % places.length]!];
    const old = container[key];
    if (how === "text") put(container, key, text);
    else if (how === "other") put(container, key, structuredClone(other));
    else if (how === "copy") put(container, key, structuredClone(source[sourceKey]));
    else if (how === "everywhere") for (const [each, name] of leaves.filter(([c, k]) => c[k] === old)) put(each, name, text);
    else if (Array.isArray(container)) container.splice(Number(key), 1, ...(how === "remove" ? [] : [old, old]));
    else if (delete container[key] && how !== "remove") put(container, text, old);
  }
  return root;
}

/** Mostly none. Otherwise a byte is overwritten or put in, or the file is cut off there. */
export const damage = fc.oneof(
  { weight: 5, arbitrary: fc.constant(null) },
  fc.record({
    how: fc.constantFrom("overwrite", "insert", "cut"),
    at: fc.noBias(fc.nat()),
    byte: fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\t\n "&*,:;[\\{'))),
  }),
);

export function damaged(bytes: Uint8Array, harm: { how: string; at: number; byte: number } | null): Uint8Array {
  if (!harm) return bytes;
  const at = harm.at % (bytes.length + 1);
  const rest = harm.how === "cut" ? [] : [Buffer.of(harm.byte), bytes.subarray(harm.how === "insert" ? at : at + 1)];
  return Buffer.concat([bytes.subarray(0, at), ...rest]);
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { record } from "@/lib/model/facts";
import { isPlainRecord } from "./plain-record";

test("a plain record is one that the schema takes unchanged", () => {
  const odd = fc.constantFrom("", "a\0", "\ud800", "x".repeat(201), 7, null, true, {}, [], ["a"]);
  const mostly = (usual, other) => fc.oneof({ weight: 12, arbitrary: usual }, other);
  const text = mostly(fc.constantFrom("a", "b", "é c"), odd);
  const name = mostly(fc.constantFrom("company", "code"), fc.constantFrom("", "a.b", "*", "__proto__"));
  const fields = fc.dictionary(name, mostly(fc.array(text, { maxLength: 2 }), odd), { maxKeys: 2 });
  const more = fc.dictionary(mostly(fc.constantFrom("code", "name"), fc.constant("other")), text, { maxKeys: 2 });
  const samples = fc.sample(fc.tuple(fc.record({ type: text, id: text, fields: mostly(fields, odd) }), more), {
    seed: 1,
    numRuns: 2_000,
  });
  const plain = samples.map(([keys, others]) => ({ ...keys, ...others })).filter(isPlainRecord);
  expect(plain.length).toBeGreaterThan(200);
  expect(plain.length).toBeLessThan(1_800);
  for (const each of plain) expect(record.parse(each)).toEqual({ ...each, name: each.name ?? undefined });
});

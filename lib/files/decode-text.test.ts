import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText } from "./decode-text";
import { refusalOf } from "./testing/files";

const WESTERN = "name\nJürgen Größe\nConceição O’Brien – 5 €\nÅsa Jääskeläinen\n";

test.each(["utf-8", "utf-16le", "utf-16be"])("reads %s with and without a byte-order mark", (encoding) => {
  for (const addBOM of [true, false]) expect(decodeText(iconv.encode(WESTERN, encoding, { addBOM }))).toEqual({ text: WESTERN });
});

test("reads Windows-1252 and says so", () => {
  expect(decodeText(iconv.encode(WESTERN, "windows-1252"))).toEqual({ text: WESTERN, note: expect.stringContaining('"Jürgen"') });
});

test.each([
  ["windows-1251", "Иванов"],
  ["windows-1250", "Wałęsa"],
  ["macintosh", "Müller"],
  ["cp850", "Müller"],
  ["shift_jis", "山田太郎"],
  ["gbk", "拆粹豢昂拆"],
])("refuses %s until it is named", async (encoding, name) => {
  const bytes = iconv.encode(`name\n${name}`, encoding);
  expect((await refusalOf(() => decodeText(bytes))).message).toMatch(/^Line 2.*--encoding/);
  expect(decodeText(bytes, encoding).text).toBe(`name\n${name}`);
});

test("refuses damaged UTF-8 and unknown encodings", async () => {
  const bytes = Buffer.concat([Buffer.from("Zoé\n"), Buffer.of(0xe9)]);
  expect((await refusalOf(() => decodeText(bytes))).message).toContain("not UTF-8");
  expect((await refusalOf(() => decodeText(bytes, "utf-8"))).message).toContain("Line 2, column 1");
  expect((await refusalOf(() => decodeText(bytes, "klingon"))).message).toContain("not a known encoding");
});

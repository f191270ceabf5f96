import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitCsv } from "./split-csv";

test("splits whatever a standard writer writes", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a",;\t\r\n =') });
  const rows = fc.array(fc.array(cell).map((cells) => ["x", ...cells]));
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t"), (written, delimiter) => {
      const text = stringify(written, { delimiter, quoted_match: /[\r\n]/ });
      expect(splitCsv(text, delimiter)).toEqual(written.map((cells, index) => ({ line: index + 1, cells })));
    }),
  );
});

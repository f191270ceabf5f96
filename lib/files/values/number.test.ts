import { expect, test } from "vitest";
import { readNumber } from "./number";

test.each([
  ["1,234.50", "1234.5", undefined],
  ["1.234,50 €", undefined, "1234.5"],
  ["1\u202f234,5", undefined, "1234.5"],
  ["1'234.5", "1234.5", undefined],
  ["12,34,567", "1234567", undefined],
  ["1,234", "1234", "1.234"],
  ["0,234", undefined, "0.234"],
  ["($5)", "-5", "-5"],
  ["5-", "-5", "-5"],
  ["−.5", "-0.5", undefined],
  ["1.5E+21", "1500000000000000000000", undefined],
  ["1e-7", "0.0000001", "0.0000001"],
  ["12345678901234567890", "12345678901234567890", "12345678901234567890"],
  ["1,2,3", undefined, undefined],
  ["5$5", undefined, undefined],
  ["15%", undefined, undefined],
  ["-", undefined, undefined],
])("%s is %s with a decimal point and %s with a decimal comma", (text, point, comma) => {
  expect([readNumber(text, "."), readNumber(text, ",")]).toEqual([point, comma]);
});

import { expect, test } from "vitest";
import { readDate } from "./date";

test.each([
  ...[
    "2026-12-31",
    "2026/12/31",
    "2026-12-31T23:59:59.123+01:00",
    "2026-12-31 00:00",
    "20261231",
    "2026年12月31日",
    "46387",
    "46387.5",
  ],
  ...[
    "31.12.2026",
    "31. 12. 2026",
    "31/12/26",
    "31/12/2026 11:30\u202fPM",
    "31-Dec-2026",
    "31-DEC-26",
    "31DEC2026",
    "Dec 31, 2026",
  ],
  ...["Thursday, December 31st, 2026", "31. Dezember 2026", "31 déc. 2026", "31 de diciembre de 2026", "2026-Dec-31"],
])("%s is the last day of 2026", (text) => {
  expect(readDate(text, "dmy")).toBe("2026-12-31");
});

test.each(["2026-02-29", "2026-13-01", "2026", "261231", "Dec 2026", "12/31/2026", "1 jui 2026", "0000-01-01", "soon"])(
  "%s is not a date with the day first",
  (text) => {
    expect(readDate(text, "dmy")).toBeUndefined();
  },
);

test("two-digit years run from 1969 to 2068", () => {
  expect([readDate("1/2/68", "mdy"), readDate("1/2/69", "mdy")]).toEqual(["2068-01-02", "1969-01-02"]);
});

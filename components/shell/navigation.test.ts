import { expect, test } from "vitest";
import { currentHref, foldedAtFirst } from "./navigation";

test.each([
  ["/", "/"],
  ["/records/order/7", "/records/order"],
  ["/records/order-line", "/records"],
  ["/account", undefined],
])("%s marks %s", (pathname, href) => {
  expect(currentHref(["/", "/records", "/records/order"], pathname)).toBe(href);
});

test("a long sidebar starts with only its first and its current group unfolded", () => {
  const group = (label, length) => ({ label, items: Array.from({ length }, (_, index) => ({ href: `/${label}/${index}` })) });
  const sidebar = (length) => [group(undefined, 1), ...["Access", "Directory", "Audit"].map((label) => group(label, length))];
  expect(foldedAtFirst(sidebar(6), "/")).toEqual([]);
  expect(foldedAtFirst(sidebar(7), "/")).toEqual(["Directory", "Audit"]);
  expect(foldedAtFirst(sidebar(7), "/Audit/3")).toEqual(["Directory"]);
});

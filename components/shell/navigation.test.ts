import { expect, test } from "vitest";
import { currentHref } from "./navigation";

test.each([
  ["/", "/"],
  ["/records/order/7", "/records/order"],
  ["/records/order-line", "/records"],
  ["/account", undefined],
])("%s marks %s", (pathname, href) => {
  expect(currentHref(["/", "/records", "/records/order"], pathname)).toBe(href);
});

import { expect, test } from "vitest";
import { fromSegment, localHref, recordHref } from "./links";

test.each(["PO-7", "300/PO-7", ".", "..", "new", "export", "~new", "50%", "a b?c#d", "ü😀"])("the id %s survives a URL", (id) => {
  const segments = new URL(recordHref("erp.item", id), "http://localhost").pathname.split("/");
  expect(segments).toHaveLength(4);
  expect(["new", "export"]).not.toContain(segments[3]);
  expect(fromSegment(segments[3])).toBe(id);
});

test("only a page of the console can follow signing in", () => {
  expect(localHref("/people?q=a%20b")).toBe("/people?q=a%20b");
  for (const href of [
    "//example.com",
    "/\\example.com",
    "/\t/example.com",
    "/.//example.com",
    "https://example.com",
    ["/a"],
    undefined,
  ]) {
    expect(localHref(href)).toBe("/");
  }
});

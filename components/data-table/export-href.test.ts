import { expect, test } from "vitest";
import { exportHref } from "./export-href";

test("an export repeats the page's parameters, but the path's own win", () => {
  const current = new URLSearchParams("type=other&f.status=a&f.status=b&format=pdf");
  expect(exportHref("/export?type=order", current, "csv")).toBe("/export?type=order&f.status=a&f.status=b&format=csv");
  expect(exportHref("/export", new URLSearchParams(), "xlsx")).toBe("/export?format=xlsx");
});

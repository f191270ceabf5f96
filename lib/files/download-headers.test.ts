import fc from "fast-check";
import { expect, test } from "vitest";
import { downloadHeaders } from "./download-headers";

test("keeps a readable name and adds the extension once", () => {
  expect(downloadHeaders('../Zoë "x"\r\n.csv', "csv")["Content-Disposition"]).toBe(
    `attachment; filename="Zoe x.csv"; filename*=UTF-8''Zo%C3%AB%20x.csv`,
  );
});

test("any name gives a well-formed header", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary", size: "large" })), (name) => {
      expect(downloadHeaders(name, "xlsx")["Content-Disposition"]).toMatch(
        /^attachment; filename="[\w .()-]*\.xlsx"; filename\*=UTF-8''[\w%.!~-]+\.xlsx$/,
      );
    }),
  );
});

import fc from "fast-check";
import { test } from "vitest";
import { Refusal } from "@/lib/refusal";
import { readDocument } from "./read-document";
import { readTable } from "./read-table";
import { textCells, workbookFile } from "./testing/files";
import { PEOPLE_COLUMNS } from "./testing/people-columns";

const madeOf = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), size: "medium" });

const workbook = fc
  .array(
    fc.tuple(
      fc.constantFrom("n", "s", "b", "d", "e", "str"),
      fc.nat(6),
      fc.oneof(fc.double(), fc.integer(), madeOf(..."<&#;x1/>")),
    ),
    {
      maxLength: 4,
    },
  )
  .map((cells) => cells.map(([type, style, value]) => `<c t="${type}" s="${style}"><v>${value}</v></c>`).join(""))
  .map((cells) => workbookFile({ Staff: `<row>${textCells("id", "to", "limit", "active")}</row><row>${cells}</row>` }).bytes);

const files = fc.oneof(
  fc.uint8Array({ size: "medium" }),
  madeOf(..."\",;\n\r\t='0139./-e ", "Dec").map((text) => Buffer.from(`id,to,limit,groups\n${text}`)),
  madeOf(..."{}[]:,\"'\\\n -?|>#!%1a", "&a ", "*a ", "<<: ").map((text) => Buffer.from(text)),
  workbook,
  fc.tuple(workbook, fc.nat(), fc.nat(255)).map(([bytes, at, byte]) => bytes.with(at % bytes.length, byte)),
);

test("any bytes give a result or a refusal, never another error", async () => {
  const property = fc.asyncProperty(files, async (bytes) => {
    const readers = [
      () => readTable({ name: "a", bytes }, PEOPLE_COLUMNS),
      () => readDocument(bytes, "a.json"),
      () => readDocument(bytes, "a.yaml"),
    ];
    for (const outcome of await Promise.allSettled(readers.map(async (read) => read()))) {
      if (outcome.status === "rejected" && !(outcome.reason instanceof Refusal)) throw outcome.reason;
    }
  });
  await fc.assert(property, { numRuns: 1000 });
});

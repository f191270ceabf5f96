import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../read-table";
import { refusalOf, textCells, workbookFile } from "../testing/files";
import { PEOPLE_COLUMNS } from "../testing/people-columns";

const sheetWith = (column: string, cell: string) =>
  `<row r="3">${textCells("id", column)}</row><row r="7">${textCells("1")}${cell}</row>`;
const read = (column: string, cell: string, properties?: string) =>
  readTable(workbookFile({ Staff: sheetWith(column, cell) }, properties), PEOPLE_COLUMNS);

test.each([
  ["name", '<c r="B7" s="1"><v>7</v></c>', "007"],
  ["name", '<c s="3"><v>42</v></c>', "PO-0042"],
  ["name", "<c><v>1E+21</v></c>", "1000000000000000000000"],
  ["name", "<c><v>0.30000000000000004</v></c>", "0.3"],
  ["name", '<c t="s"><v>0</v></c>', "A & B"],
  ["name", '<c s="2"><v>46387</v></c>', "2026-12-31"],
  ["name", '<c t="str"><f>A1</f><v>x</v></c>', "x"],
  ["limit", '<c s="4"><v>1.234</v></c>', "1.234"],
  ["to", '<c s="2"><v>46387.75</v></c>', "2026-12-31"],
  ["to", "<c><v>46387</v></c>", "2026-12-31"],
  ["to", "<c><v>20261231</v></c>", "2026-12-31"],
  ["active", '<c t="b"><v>0</v></c>', "false"],
])("%s: %s is %s", async (column, cell, value) => {
  expect((await read(column, cell)).rows).toEqual([{ line: 7, values: { id: ["1"], [column]: [value] } }]);
});

test("counts days from 1904 where the workbook does", async () => {
  expect((await read("to", '<c s="2"><v>44925</v></c>', 'date1904="1"')).rows[0]?.values.to).toEqual(["2026-12-31"]);
});

test.each(['<c t="e"><v>#N/A</v></c>', "<c><f>TODAY()</f></c>", "<c><v>2026</v></c>"])(
  "%s is no date and no blank",
  async (cell) => {
    expect(await read("to", cell)).toMatchObject({ rows: [], problems: [{ place: 'Row 7, column "to"' }] });
  },
);

test("takes the sheet whose header fits, or the one that is named", async () => {
  const file = workbookFile({
    Notes: `<row>${textCells("Read me")}</row>`,
    Staff: sheetWith("name", textCells("Anna")),
    Former: sheetWith("name", textCells("Ben")),
  });
  expect(await readTable(file, PEOPLE_COLUMNS)).toMatchObject({
    rows: [{ values: { name: ["Anna"] } }],
    notes: [expect.stringContaining('"Former"')],
  });
  expect((await readTable(file, PEOPLE_COLUMNS, { sheet: "former" })).rows[0]?.values.name).toEqual(["Ben"]);
  expect((await refusalOf(() => readTable(file, PEOPLE_COLUMNS, { sheet: "x" }))).message).toContain('"Notes", "Staff"');
});

test("refuses OpenDocument, a cut-off workbook and one that unpacks to too much", async () => {
  const refusal = (bytes: Uint8Array) => refusalOf(() => readTable({ name: "a.xlsx", bytes }, PEOPLE_COLUMNS));
  const archive = Buffer.from(zipSync({ "content.xml": Buffer.from("<a/>") }, { level: 0 }));
  expect((await refusal(archive)).message).toContain("(.ods)");
  expect((await refusal(archive.subarray(0, 40))).message).toContain("damaged");
  const book = Buffer.from(zipSync({ "xl/workbook.xml": Buffer.alloc(100_000, " ") }));
  const unpackedSizeAt = book.indexOf("PK\x01\x02") + 24;
  book.writeUInt32LE(2 ** 30, unpackedSizeAt);
  expect((await refusal(book)).message).toContain("unpacks to more than 256 MB");
  book.writeUInt32LE(10, unpackedSizeAt);
  expect((await refusal(book)).message).toContain("damaged");
});

test("cells that share one long text cannot stand for more than the limit", async () => {
  const parts = unzipSync(workbookFile({ Staff: '<row><c t="s"><v>0</v></c></row>'.repeat(300) }).bytes);
  const bytes = zipSync({ ...parts, "xl/sharedStrings.xml": Buffer.from(`<sst><si><t>${"x".repeat(2 ** 20)}</t></si></sst>`) });
  expect((await refusalOf(() => readTable({ name: "a.xlsx", bytes }, PEOPLE_COLUMNS))).message).toContain("256 MB of text");
});

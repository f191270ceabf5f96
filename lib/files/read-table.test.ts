import { expect, test } from "vitest";
import { LIMITS } from "@/lib/limits";
import { previewTable } from "./preview-table";
import { readTable } from "./read-table";
import type { TableOptions } from "./table";
import { refusalOf, textFile } from "./testing/files";
import { PEOPLE_COLUMNS } from "./testing/people-columns";

const read = (text: string, options?: TableOptions) => readTable(textFile(text), PEOPLE_COLUMNS, options);

test.each([
  ['id,name\n007,"Smith, Anna"', 2],
  ["PERSON;full_name\r\n007;Smith, Anna\r\n", 2],
  ["Employee No\tFullName\r007\tSmith, Anna", 2],
  ["id|name|\n007|Smith, Anna|", 2],
  ['sep=;\nid;name\n="007";Smith, Anna', 2],
  ["Staff list, 2026\nPerson;all\n\n;id;;name\n;;;\n;007;;Smith, Anna;;", 6],
  [' id , name \n\u00a0007 , "Smith,\u00a0Anna" ', 2],
  ["```csv\nid;name\n'007;Smith, Anna\n```\n", 3],
])("reads %j", async (text, line) => {
  const table = await read(text);
  expect(table).toMatchObject({ columns: ["id", "name"], problems: [] });
  expect(table.rows).toEqual([{ line, values: { id: ["007"], name: ["Smith, Anna"] } }]);
});

test("accents that are written apart join their letter, and other look-alikes stay", async () => {
  const names = ["Zoë Nguyễn", "한글", "がぎ", "Й"];
  const { rows } = await read(
    ["id,name", ...names.map((name) => `1,${name.normalize("NFD")}`), "1,\ufa19 \u2126", "1,'e\u0301"].join("\n"),
  );
  expect(rows.flatMap(({ values }) => values.name)).toEqual([...names, "\ufa19 \u2126", "e\u0301"]);
});

test("reads lists, choices, booleans and blanks", async () => {
  const { rows } = await read('id,groups,level,active,name\n1,"a; b|""c;d""\ne",no permission,WAHR,"Big" Al 5"\n2,,DENY,n');
  expect(rows).toEqual([
    { line: 2, values: { id: ["1"], groups: ["a", "b", "c;d", "e"], level: ["none"], active: ["true"], name: ['"Big" Al 5"'] } },
    { line: 3, values: { id: ["2"], groups: [], level: ["none"], active: ["false"], name: [] } },
  ]);
});

test("lists every problem by row and column, and leaves those rows out", async () => {
  const rows = [
    "1,31.02.2026,maybe",
    ",,",
    ",,y",
    "2,,y,more",
    '"3,,y',
    '"4",,y',
    "1.23457E+11,,",
    "5,,y,",
    "id,To,active",
    "Total,,",
  ];
  const table = await read(["id,To,active", ...rows].join("\n"));
  expect(table.problems.map(({ place, message }) => `${place}: ${message}`)).toEqual(
    [
      'Row 2, column "To": "31.02.2026" is not a date',
      'Row 2, column "active": "maybe" is neither',
      'Row 4, column "id": A value is required',
      'Row 5: The row has more cells than the header: "more"',
      "Row 6: A quote is not closed",
      'Row 8, column "id": "1.23457E+11" looks like a code',
      "Row 9: The row has more cells",
      "Row 10: The row repeats the header",
      "Row 11: The row looks like a total",
    ].map((start) => expect.stringContaining(start)),
  );
  expect(table.rows.map(({ line }) => line)).toEqual([7]);
  expect([table.place(7, "to"), table.place(7)]).toEqual(['Row 7, column "To"', "Row 7"]);
});

test("one date settles the order for the whole file", async () => {
  expect((await read("id,from,to\n1,01/02/2026,\n2,,12/31/2026")).rows[0]?.values.from).toEqual(["2026-01-02"]);
  expect((await read("id,from,to\n1,01/02/2026,\n2,,31/12/2026")).rows[0]?.values.from).toEqual(["2026-02-01"]);
  expect((await read("id,from\n1,01/02/2026", { dateOrder: "dmy" })).rows[0]?.values.from).toEqual(["2026-02-01"]);
});

test.each([
  ["id;from\n1;01/02/2026", /2026-02-01 or 2026-01-02.*--date-order/],
  ["id;from\n1;01/02/2026\n2;13/01/2026\n3;01/13/2026", /--date-order/],
  ["id;from\n1;26-12-31", /start or end with the year/],
  ["id;limit\n1;1.234", /1.234 or 1234.*--decimal/],
  ['id,limit\n1,"1,234"', /1234 or 1.234/],
])("does not guess at %j", async (text, message) => {
  expect((await read(text)).problems).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("one number settles the decimal mark for the whole file", async () => {
  expect((await read("id;limit\n1;1.234\n2;0,5")).rows.map(({ values }) => values.limit)).toEqual([["1234"], ["0.5"]]);
  expect((await read("id;limit\n1;1,234", { decimal: "," })).rows[0]?.values.limit).toEqual(["1.234"]);
});

const MISMATCHED = "name,Full name,Gruops\nAnna,A. Smith,x\nBen,B. Lee,x";

test("names the headers that do not fit", async () => {
  expect((await refusalOf(() => read(MISMATCHED))).problems.map(({ message }) => message)).toEqual([
    '"name" (column A) and "Full name" (column B) are both "Full name". Keep one.',
    '"Gruops" is not a known column: rename it, or ignore it (--ignore-column). Did you mean "Groups"?',
    'The column "Person" is missing.',
  ]);
});

test("a column is ignored by its header, which must be there", async () => {
  const text = "id,name,Remarks\n007,Anna,checked";
  expect((await read(text, { ignored: ["remarks", "Name"] })).rows).toEqual([{ line: 2, values: { id: ["007"] } }]);
  const { problems } = await refusalOf(() => read(text, { ignored: ["Remarks", "Nmae"] }));
  expect(problems).toEqual([{ place: "Row 1", message: 'There is no column "Nmae" to ignore.' }]);
});

test("a preview shows the matching, which the user can then settle", async () => {
  expect((await previewTable(textFile(MISMATCHED), PEOPLE_COLUMNS)).headers).toEqual([
    { position: 0, text: "name", samples: ["Anna", "Ben"], columnId: "name" },
    { position: 1, text: "Full name", samples: ["A. Smith", "B. Lee"], columnId: null },
    { position: 2, text: "Gruops", samples: ["x"], columnId: null },
  ]);
  expect((await read(MISMATCHED, { matching: { 0: "id", 2: null } })).columns).toEqual(["id", "name"]);
  expect((await read(MISMATCHED, { matching: { 0: "id" }, otherColumn: (id) => ({ id, label: id }) })).columns).toEqual([
    "id",
    "name",
    "Gruops",
  ]);
});

test("an id beats a label, and a label an alias", async () => {
  const columns = [
    { id: "a", label: "Code", aliases: ["Title"] },
    { id: "code", label: "Title" },
  ];
  for (const header of ["Code", "Title"]) expect((await readTable(textFile(`${header}\n1`), columns)).columns).toEqual(["code"]);
});

test("a value that reads like a header does not hide the rows above it", async () => {
  const { headerRow } = await previewTable(textFile("Nr,Art\n1,x\n2,Person\n3,y"), PEOPLE_COLUMNS);
  expect(headerRow).toBe(1);
});

test("refuses other formats and sizes by name", async () => {
  const readBytes = (bytes: Uint8Array) => refusalOf(() => readTable({ name: "a.csv", bytes }, PEOPLE_COLUMNS));
  expect((await readBytes(Buffer.from("d0cf11e0a1b11ae1", "hex"))).message).toContain("(.xls)");
  expect((await readBytes(Buffer.from("%PDF-1.7"))).message).toContain("a PDF");
  expect((await readBytes(Buffer.from("\n,,\n"))).message).toContain("empty");
  expect((await readBytes(new Uint8Array(LIMITS.tableBytes + 1))).code).toBe("too-large");
});

import { expect, test } from "vitest";
import { readTable } from "../read-table";
import { textCells, textFile, workbookFile } from "../testing/files";
import { signInFormat } from "./amount";

const COLUMNS = [
  { id: "item", label: "Item" },
  { id: "price", label: "Price", kind: "amount" },
];

async function read(file) {
  const { rows, problems } = await readTable(file, COLUMNS);
  return [...rows.map(({ values }) => values.price[0]), ...problems.map(({ message }) => message)].join(" | ");
}

test.each([
  ["1.234,50 €", "1234.5 €"],
  ["€1,234.50", "1234.5 €"],
  ["EUR 12,5", "12.5 EUR"],
  ["US$ .5", "0.5 US$"],
  ["$.5", "0.5 $"],
  ["Fr. 1'234.50", "1234.5 Fr."],
  ["12,50 zł", "12.5 zł"],
  ["12,- €", "12 €"],
  ["-€5", "-5 €"],
  ["1e3", "1000"],
  ["123456789012345.123456", "123456789012345.123456"],
  ["€12$", '"€12$" is not an amount.'],
  ["EUR 12 USD", '"EUR 12 USD" is not a number.'],
  ["on request", '"on request" is not a number.'],
  ["€ 1.234", '"€ 1.234" could be 1.234 or 1234. Give the decimal mark (--decimal . or --decimal ,).'],
])("the amount %s is read as %s", async (text, value) => {
  expect(await read(textFile(`item;price\nA;${text}`))).toBe(value);
});

test("one amount settles the mark of the others, and commas between cells do so only without a sign", async () => {
  expect(await read(textFile("item;price\nA;1.234 €\nB;2,50 €"))).toBe("1234 € | 2.5 €");
  expect(await read(textFile("item,price\nA,1.234"))).toBe("1.234");
  expect(await read(textFile("item,price\nA,1.234 €"))).toMatch(/could be/);
});

test.each([
  ["Price (USD)", "5 USD"],
  ["Price $", "5 $"],
  ["price_eur", "5 eur"],
  ["Price in GBP", "5 GBP"],
])("the header %s names the currency", async (header, value) => {
  expect(await read(textFile(`item;${header}\nA;5`))).toBe(value);
});

test.each([
  ["19.989999999999998", "19.99"],
  ["0.30000000000000004", "0.3"],
  ["1.2E-3", "0.0012"],
  ["1234567890123.4561", "1234567890123.4561"],
  ["99999999999999.898", "99999999999999.898"],
  ["1234567890123.4399", "1234567890123.44"],
  ["123456789012345.123456", "123456789012345.123456"],
])("a workbook's %s is %s", async (stored, value) => {
  const rows = `<row>${textCells("item", "price")}</row><row>${textCells("A")}<c><v>${stored}</v></c></row>`;
  expect(await read(workbookFile({ Prices: rows }))).toBe(value);
});

test.each([
  ["#,##0.00\\ [$€-407]", "€"],
  ['"$"#,##0.00_)', "$"],
  ["[$CHF-807]\\ #,##0.00", "CHF"],
  ['#,##0.00 "USD"', "USD"],
  ["[$-409]#,##0.00_€", undefined],
  ["General", undefined],
])("the format %s shows the currency %s", (format, sign) => {
  expect(signInFormat(format)).toBe(sign);
});

import { expect, test } from "vitest";
import { readListingQuery, urlParametersOf, writeListingQuery } from "./listing-query";

const read = (text: string) => readListingQuery(urlParametersOf(new URLSearchParams(text)));
const plain = { search: "", filters: {}, page: 1, pageSize: 50 };

test("an empty URL asks for the first 50 rows, and the other way round", () => {
  expect(readListingQuery({})).toStrictEqual(plain);
  expect(writeListingQuery(plain).toString()).toBe("");
});

test("reads every parameter", () => {
  expect(read("q=+ada+&sort=-name&page=3&size=25&cols=name,email&f.status=draft&f.status=active&f.status=draft")).toEqual({
    search: "ada",
    filters: { status: ["draft", "active"] },
    sort: { column: "name", descending: true },
    page: 3,
    pageSize: 25,
    columns: ["name", "email"],
  });
});

test.each(["page=0", "page=-2", "page=1.5", "page=two", "size=0", "size=1e3", "sort=-", "cols=,", "f.=x", "f.status=", "q=%00"])(
  "ignores %s",
  (junk) => expect(read(junk)).toStrictEqual(plain),
);

test("caps the page and its size", () => {
  expect(read(`size=201&page=${"9".repeat(400)}`)).toMatchObject({ pageSize: 200, page: 1_000_000 });
});

test("what is written reads back the same", () => {
  const query = {
    search: "a&b=c #ü",
    filters: { "field.office": ["A, B", "100%", " padded "] },
    sort: { column: "date", descending: false },
    page: 2,
    pageSize: 200,
    columns: ["id", "date"],
  };
  expect(read(writeListingQuery(query).toString())).toEqual(query);
});

test("writing replaces the table's parameters and keeps the others", () => {
  const current = new URLSearchParams("person=a&person=b&q=old&f.status=draft&page=4");
  expect(writeListingQuery({ ...plain, search: "new" }, current).toString()).toBe("person=a&person=b&q=new");
});

test("a print view asks for every row, whatever the page, and keeps the search", () => {
  const query = read("q=ada&page=3&size=25&print=all");
  expect(query).toEqual({ ...plain, search: "ada", pageSize: 10_000, print: true });
  expect(writeListingQuery(query).toString()).toBe("q=ada&print=all");
});

test("a route gets a parameter as a page does: as text, unless it is repeated", () => {
  expect(urlParametersOf(new URLSearchParams("format=csv&people=a&people=b"))).toEqual({ format: "csv", people: ["a", "b"] });
});

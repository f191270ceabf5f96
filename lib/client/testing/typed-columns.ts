/** A table with a column of every type, the same rows as Ambit's records, and conditions on which translations go wrong. */

export const MODELS = `
enum stage {
  open
  Closed
}
model part {
  id     Int       @id
  count  Int?
  serial BigInt?
  price  Decimal?
  active Boolean?
  due    DateTime? @db.Date
  token  String?   @db.Uuid
  stage  stage?
  title  String
  makers maker[]
}
model maker {
  id    String @id
  land  String?
  parts part[]
}`;

export const TABLES = `
  CREATE TYPE stage AS ENUM ('open', 'Closed');
  CREATE TABLE part (id int, count int, serial bigint, price numeric(10, 2), active boolean, due date, token uuid, stage stage, title text);
  CREATE TABLE maker (id text, land text);
  INSERT INTO maker VALUES ('M1', 'NL'), ('M2', 'DE'), ('M3', null);
  CREATE TABLE "_makerTopart" ("A" text, "B" int);
  INSERT INTO "_makerTopart" VALUES ('M1', 1), ('M1', 2), ('M2', 2), ('M3', 3)`;

const TOKEN = "0b0e7a3c-1111-4222-8333-444455556666";

export const ROWS = [
  {
    id: 1,
    count: 10,
    serial: "9007199254740993",
    price: 10.5,
    active: true,
    due: "2026-03-01",
    token: TOKEN,
    stage: "open",
    title: "a",
  },
  { id: 2, count: 9, serial: "5", price: 0.1, active: false, due: "2026-12-31", stage: "Closed", title: "B" },
  { id: 3, count: -1, price: 100, title: "'); DROP TABLE part; --" },
  { id: 4, title: "" },
];

const COLUMNS = {
  id: { column: "id", type: "integer" },
  count: { column: "count", type: "integer" },
  serial: { column: "serial", type: "bigint" },
  price: { column: "price", type: "number" },
  active: { column: "active", type: "boolean" },
  due: { column: "due", type: "date" },
  token: { column: "token", type: "uuid" },
  stage: { column: "stage", values: ["open", "Closed"] },
  title: { column: "title", required: true },
  plant: { value: "P1" },
};

const mappingWith = (makers: object) => ({
  part: { table: "public.part", fields: { ...COLUMNS, makers: { ...makers, refers: "maker" } } },
  maker: { table: "maker", fields: { land: "land" } },
});

export const IN_SQL = mappingWith({ column: "A", through: { table: "_makerTopart", key: "B" } });
export const IN_PRISMA = mappingWith({ relation: "makers", many: true });

const TESTS = [
  ...["count", "serial", "price", "active", "due", "token", "stage", "title", "makers", "makers.land"].map((field) => ({
    field,
    blank: true,
  })),
  { field: "id", in: ["1", "02", "x", "99999999999"] },
  { field: "count", in: ["010", "9", ""] },
  { field: "count", from: 9.5 },
  { field: "count", from: -0.5, to: 9.5 },
  { field: "count", from: -1e30, to: 1e30 },
  { field: "serial", in: ["9007199254740993", "1e30"] },
  { field: "serial", to: 6 },
  { field: "price", in: ["10.5", "cheap"] },
  { field: "price", from: 0.1, to: 10.5 },
  { field: "active", in: ["false", "yes"] },
  { field: "active", in: ["true", "false"] },
  { field: "due", in: ["2026-03-01", "2026-02-30"] },
  { field: "due", to: "2026-06-30" },
  { field: "token", in: [TOKEN, "nonsense"] },
  { field: "stage", in: ["open", "closed"] },
  { field: "stage", from: "A", to: "Z" },
  { field: "title", in: ["b", "'); DROP TABLE part; --"] },
  { field: "makers", in: ["M2", "M3"] },
  { field: "makers.land", in: ["NL"] },
  { all: [{ field: "plant", in: ["P1"] }, { any: [{ any: [] }, { field: "count", from: 10 }] }] },
];

export const CONDITIONS = TESTS.flatMap((test) => [test, { not: test }]);

const MAKERS = { 1: ["M1"], 2: ["M1", "M2"], 3: ["M3"] };
const asNumber = { as: "number" };

/** The action `a3` is allowed under the condition at index 3. */
export const BUNDLE = {
  people: [{ id: "ana" }],
  types: [
    { id: "maker", fields: { land: {} } },
    {
      id: "part",
      fields: {
        ...Object.fromEntries(
          Object.keys(COLUMNS)
            .slice(1)
            .map((field) => [field, {}]),
        ),
        ...{ count: asNumber, serial: asNumber, price: asNumber, makers: { refers: "maker", many: true } },
      },
    },
  ],
  records: [
    ...["NL", "DE", null].map((land, index) => ({ type: "maker", id: `M${index + 1}`, fields: { land } })),
    ...ROWS.map(({ id, ...fields }) => ({ type: "part", id, fields: { ...fields, plant: "P1", makers: MAKERS[id] ?? [] } })),
  ],
  privilegeTables: [{ id: "parts", type: "part", rows: CONDITIONS.map((when, index) => ({ actions: [`a${index}`], when })) }],
};

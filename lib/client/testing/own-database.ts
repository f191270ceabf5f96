import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { find, follow, read, writtenOf } from "@/lib/engine/testing/reference/conditions";
import type { Facts } from "@/lib/engine/testing/reference/written";

/** An application's own database for the records of a random world: a table for each type, laid out in all the ways that a mapping allows. */
export function layOut(facts: Facts) {
  const types = facts.types.filter(({ id }) => writtenOf(facts, id).length > 0);
  const tableOf = (type: string) => `t${types.findIndex(({ id }) => id === type)}`;
  const [sql, prisma] = [{}, {}];
  const models = new Map(types.map(({ id }) => [tableOf(id), ["id String @id"]]));
  /** By table: its columns' SQL types, and its rows in some world. */
  const tables = new Map();

  function relate(from: string, column: string, name: string, target: string, optional = "") {
    models.get(from).push(`${name} ${target}${optional} @relation("${from}_${name}", fields: [${column}], references: [id])`);
    models.get(target).push(`${from}_${name} ${from}[] @relation("${from}_${name}")`);
  }

  for (const type of types) {
    const table = tableOf(type.id);
    const thingsIn = (world: Facts) => writtenOf(world, type.id).map(({ id }) => find(world, type.id, id));
    const [columns, cells] = [{ id: "text" }, { id: (thing) => thing.id }];
    const rows = (world: Facts) =>
      thingsIn(world).map((thing, row) =>
        Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, cell(thing, row)])),
      );
    tables.set(table, { columns, rows });
    const [inSql, inPrisma] = [sql, prisma].map((mapping) => (mapping[type.id] = { table, fields: {} }).fields);
    inPrisma.id = { column: "id", collation: "C" };

    const free = type.freeFields ? { grade: { many: true }, valueOf: { many: true } } : {};
    const closures = Object.entries(type.fields).flatMap(([name, { refers }]) =>
      refers === type.id ? [[`${name}*`, { refers, many: true }]] : [],
    );
    [...Object.entries({ code: {}, name: {}, ...free, ...type.fields }), ...closures].forEach(
      ([name, { refers, many, as }], index) => {
        if (refers && !models.has(tableOf(refers))) return void (inSql[name] = inPrisma[name] = { value: null });
        const column = `f${index}`;
        const [columnType, sqlType, prismaType] = {
          number: ["number", "float8", "Float"],
          boolean: ["boolean", "boolean", "Boolean"],
        }[as] ?? ["text", refers ? "text" : "free text", "String"];
        const shared = { type: columnType, refers, collation: "C" };
        if (many && (refers || index % 2)) {
          const child = `${table}_${column}_rows`;
          const valuesOf = (world, thing) => (name.endsWith("*") ? follow(world, thing, name) : read(thing, name));
          tables.set(child, {
            columns: { owner: "text", value: sqlType },
            rows: (world: Facts) =>
              thingsIn(world).flatMap((thing) => valuesOf(world, thing).map((value) => ({ owner: thing.id, value }))),
          });
          models.set(child, ["owner String", `value ${prismaType}`, "@@id([owner, value])"]);
          relate(child, "owner", "of", table);
          if (refers) relate(child, "value", "target", tableOf(refers));
          // SQL follows a starred step by itself.
          if (!name.endsWith("*")) inSql[name] = { ...shared, column: "value", through: { table: child, key: "owner" } };
          inPrisma[name] = { ...shared, column: "value", through: `${child}_of`, relation: "target", required: true };
          return;
        }
        columns[column] = many ? `${sqlType}[]` : sqlType;
        // A blank is written in each way that it can be, and so is a code or name that is just the id.
        const blank = (row: number) =>
          many ? [null, [], sqlType === "free text" ? [""] : []][row % 3] : row % 2 && sqlType === "free text" ? "" : null;
        cells[column] = (thing, row) => {
          const values = read(thing, name).filter((value) => index > 1 || value !== thing.id);
          return values.length === 0 ? blank(row) : many ? values : values[0];
        };
        models.get(table).push(`${column} ${prismaType}${many ? "[]" : "?"}`);
        if (refers) relate(table, column, `${column}_target`, tableOf(refers), "?");
        inSql[name] = inPrisma[name] = { ...shared, column, many, relation: `${column}_target` };
      },
    );
  }

  /** `collation` is for the columns of free text. */
  async function fill(pool: pg.Pool, world: Facts, collation: string) {
    for (const [table, { columns, rows }] of tables) {
      const definitions = Object.entries(columns).map(
        ([name, type]) =>
          `${name} ${type.replace("free ", "")}${type.includes("text") ? ` COLLATE "${type.includes("free") ? collation : "C"}"` : ""}`,
      );
      await pool.query(`DROP TABLE IF EXISTS ${table}; CREATE UNLOGGED TABLE ${table} (${definitions.join()})`);
      await pool.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(null::${table}, $1)`, [
        JSON.stringify(rows(world)),
      ]);
    }
  }

  const schema = [...models].map(([name, lines]) => `model ${name} {\n${lines.join("\n")}\n}\n`).join("");
  return { sql, prisma, schema, fill };
}

/** A real Prisma client for some models. */
export async function generatePrisma(models: string, pool: pg.Pool) {
  mkdirSync("dist", { recursive: true });
  const folder = mkdtempSync(resolve("dist/own-prisma-"));
  try {
    const head =
      'generator client {\nprovider = "prisma-client"\noutput = "client"\n}\ndatasource db {\nprovider = "postgresql"\n}\n';
    writeFileSync(`${folder}/schema.prisma`, head + models);
    const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
    execFileSync("node", ["node_modules/prisma/build/index.js", "generate", "--no-hints", `--schema=${folder}/schema.prisma`], {
      env,
    });
    const { PrismaClient } = await import(/* @vite-ignore */ `${folder}/client/client.ts`);
    return new PrismaClient({ adapter: new PrismaPg(pool) });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

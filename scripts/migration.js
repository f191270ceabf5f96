// `migration.js NAME` writes the SQL that the migrations lack to reach the schema; `--check` fails if there is any.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { root } from "../bin/setup/environment.js";
import { prepared } from "../bin/setup/prepare.js";
import { SetupFailure } from "../bin/setup/run-quietly.js";

async function findMissingSql() {
  const { missingSql } = await import("./migration/missing-sql.js");
  const { readMigrations } = await importBundled("migrate", "lib/store/migrate.ts");
  const { openThrowaway } = await importBundled("throwaway", "lib/store/embedded/open-throwaway.ts");
  const schema = readFileSync(path.join(root, "prisma/schema.prisma"), "utf8");
  const server = await openThrowaway();
  try {
    return await missingSql(server.url, schema, readMigrations());
  } catch (error) {
    throw new SetupFailure(`The migrations could not be compared with the schema:\n${error.message}`);
  } finally {
    await server.close();
  }
}

function writeMigration(name, sql) {
  const timestamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = path.join(root, "prisma/migrations", `${timestamp}_${name}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "migration.sql"), `${sql.trim()}\n`);
  console.log(path.relative(process.cwd(), path.join(folder, "migration.sql")));
}

await prepared(async () => {
  const [name = "", ...rest] = process.argv.slice(2);
  if (rest.length > 0 || !/^(--check|\w[\w-]*)$/.test(name)) {
    throw new SetupFailure("Usage: npm run migration -- NAME | --check\nNAME has letters, digits, _ and - only.");
  }
  const sql = await findMissingSql();
  if (!sql) return console.error("The migrations match the schema.");
  if (name !== "--check") return writeMigration(name, sql);
  console.error('The migrations lack this SQL. Write it with "npm run migration -- NAME".\n');
  console.log(sql);
  process.exitCode = 1;
});

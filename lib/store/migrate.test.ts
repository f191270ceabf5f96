import { describe, expect, it } from "vitest";
import { migrate, readMigrations } from "./migrate";
import { createEmptyDatabase, createTestDatabase, queryOnce } from "./testing/database";

const first = { name: "1_first", sql: "CREATE TABLE one (id int);\nINSERT INTO one VALUES (1);\n" };
const second = { name: "2_second", sql: "CREATE TABLE two (id int)" };

const appliedNames = async (url: string) =>
  (await queryOnce(url, "SELECT migration_name FROM _prisma_migrations ORDER BY 1")).map((row) => row.migration_name);

describe("migrate", () => {
  it("applies every migration of this release", async () => {
    expect(await appliedNames(await createTestDatabase())).toEqual(readMigrations().map(({ name }) => name));
  });

  it("applies each migration once, however many ask at the same time", async () => {
    const url = await createEmptyDatabase();
    await Promise.all([migrate(url, [first]), migrate(url, [first]), migrate(url, [first])]);
    await migrate(url, [first, second]);
    expect(await appliedNames(url)).toEqual(["1_first", "2_second"]);
    expect(await queryOnce(url, "SELECT id FROM one")).toEqual([{ id: 1 }]);
  });

  it("undoes all of a failed migration and keeps those before it", async () => {
    const url = await createEmptyDatabase();
    const broken = { ...second, sql: `${second.sql}; SELECT 1 / 0` };
    await expect(migrate(url, [first, broken])).rejects.toThrow("2_second failed and was undone: division by zero");
    expect(await appliedNames(url)).toEqual(["1_first"]);
    await migrate(url, [first, second]);
    expect(await appliedNames(url)).toEqual(["1_first", "2_second"]);
  });

  it("refuses an edited migration, but not one with other line ends", async () => {
    const url = await createEmptyDatabase();
    await migrate(url, [first]);
    await migrate(url, [{ ...first, sql: first.sql.replaceAll("\n", "\r\n") }]);
    await expect(migrate(url, [{ ...first, sql: "SELECT 1" }, second])).rejects.toThrow("1_first was edited");
    expect(await appliedNames(url)).toEqual(["1_first"]);
  });

  it("refuses a database from a newer release", async () => {
    const url = await createEmptyDatabase();
    await migrate(url, [first, second]);
    await expect(migrate(url, [first])).rejects.toThrow(/2_second.*newer Ambit/);
  });
});

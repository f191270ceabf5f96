// Prisma's command line needs a downloaded engine for this; its WebAssembly build comes from the registry.
// That one's interface is internal, so upgrade all Prisma packages together.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import { connectAdapter } from "./engine-adapter.js";

function loadEngine() {
  const script = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const code = new WebAssembly.Module(readFileSync(script.replace(/\.js$/, ".wasm")));
  const instance = new WebAssembly.Instance(code, { "./schema_engine_bg.js": bindings });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: (message) => console.error(`The schema engine failed: ${message}`) };
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

function migrationHistory(migrations) {
  return {
    tag: "migrations",
    baseDir: "prisma/migrations",
    shadowDbInitScript: "",
    lockfile: { path: "migration_lock.toml", content: 'provider = "postgresql"\n' },
    migrationDirectories: migrations.map(({ name, sql }) => ({
      path: name,
      migrationFile: { path: "migration.sql", content: { tag: "ok", value: sql } },
    })),
  };
}

/** The SQL that leads from the migrations to the schema, if any. The migrations are replayed into the database at the URL. */
export async function missingSql(throwawayUrl, schema, migrations) {
  const connect = () =>
    connectAdapter(new pg.Pool({ connectionString: throwawayUrl, allowExitOnIdle: true }).on("error", () => {}));
  const adapters = { provider: "postgres", adapterName: "@prisma/adapter-pg", connect, connectToShadowDb: connect };
  const engine = await loadEngine().new(
    { datamodels: [["schema.prisma", schema]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(adapters),
  );
  const { exitCode, stdout } = await engine.diff({
    from: migrationHistory(migrations),
    to: { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content: schema }] },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode ? stdout : undefined;
}

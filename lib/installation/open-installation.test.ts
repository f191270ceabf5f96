import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { Refusal } from "@/lib/refusal";
import { createEmptyDatabase, queryOnce } from "@/lib/store/testing/database";
import { openInstallation } from "./open-installation";

const parent = mkdtempSync(path.join(tmpdir(), "ambit-installation-"));
const data = path.join(parent, "data");
const isMigrated = async (url: string) =>
  (await queryOnce(url, "SELECT 1 FROM pg_tables WHERE schemaname = 'public'")).length > 0;

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(parent, { recursive: true });
});

describe("openInstallation", () => {
  it("migrates the database of DATABASE_URL and makes no data folder", async () => {
    const url = await createEmptyDatabase();
    vi.stubEnv("DATABASE_URL", url);
    const installation = await openInstallation({ data });
    await installation.close();
    expect([installation.databaseUrl, await isMigrated(url), existsSync(data)]).toEqual([url, true, false]);
  });

  it("leaves that database alone when told to ignore it", async () => {
    const url = await createEmptyDatabase();
    vi.stubEnv("DATABASE_URL", url);
    const installation = await openInstallation({ data, ignoreDatabaseUrl: true });
    expect([await isMigrated(installation.databaseUrl), await isMigrated(url)]).toEqual([true, false]);
    await installation.close();
  });

  it.each([
    [(url: string) => url.replace("postgresql:", "mysql:"), "is not a PostgreSQL address"],
    [(url: string) => url.replace(/:\d+\//, ":port/"), "cannot be read"],
    [(url: string) => url.replace("/test_", "/absent_"), "does not exist"],
    [(url: string) => url.replace("@", "x@"), "password authentication failed"],
  ])("refuses a bad DATABASE_URL without showing its password (%#)", async (spoil, cause) => {
    const url = await createEmptyDatabase();
    vi.stubEnv("DATABASE_URL", spoil(url));
    const refusal = await openInstallation({ data }).catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.message).toContain(cause);
    expect(refusal.message).not.toContain(new URL(url).password);
  });
});

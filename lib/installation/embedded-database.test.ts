import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { Connection } from "@/lib/store/connection/connection";
import { findPostmaster } from "@/lib/store/embedded/pid-file";
import { select } from "@/lib/store/statement";
import { closeStore, openStore } from "@/lib/store/store";
import { queryOnce } from "@/lib/store/testing/database";
import { openDataFolder } from "./embedded-database";
import { startHolder } from "./testing/start-holder";

// Closed to other users, so that under root the server has to be got through it.
const parent = mkdtempSync(path.join(tmpdir(), "ambit data "));
const data = path.join(parent, "data");
const cluster = path.join(data, "postgres");
const pidFile = path.join(cluster, "postmaster.pid");

const expectAnswer = async (url: string) => expect(await queryOnce(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);

afterEach(() => expect(findPostmaster(cluster), "the last one out stops the server").toBeUndefined());
afterAll(() => rmSync(parent, { recursive: true }));

describe("the embedded database", () => {
  it("is created once by processes that start together, and serves until the last has left", async () => {
    const [first, second, last] = await Promise.all([startHolder(data), startHolder(data), startHolder(data)]);
    expect([second.url, last.url]).toEqual([first.url, first.url]);
    await Promise.all([first.close(), second.close()]);
    await expectAnswer(last.url);
    await last.close();
  });

  it("listens on loopback only, behind a password that only the owner can read", async () => {
    const { url, close } = await openDataFolder(data);
    const settings = ["listen_addresses", "unix_socket_directories", "fsync"].map(
      (name) => `current_setting('${name}') AS ${name}`,
    );
    expect(await queryOnce(url, `SELECT ${settings.join()}`)).toEqual([
      { listen_addresses: "127.0.0.1", unix_socket_directories: "", fsync: "on" },
    ]);
    await expect(queryOnce(url.replace(/:\w+@/, ":wrong@"), "SELECT 1")).rejects.toThrow("password authentication failed");
    expect(statSync(path.join(data, "database-password")).mode & 0o777).toBe(0o600);
    await close();
  });

  it("answers everyone while others come and go", async () => {
    const visit = async (pause: number) => {
      for (let round = 0; round < 3; round++) {
        const { url, close } = await openDataFolder(data);
        await expectAnswer(url);
        await close();
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    };
    await Promise.all([0, 30, 90].map(visit));
  });

  it("reuses the server of a killed process", async () => {
    await (await startHolder(data)).kill();
    const orphan = findPostmaster(cluster)!;
    const { close } = await openDataFolder(data);
    expect(findPostmaster(cluster)).toEqual(orphan);
    await close();
  });

  it("comes back at the same URL, with its data, after the server is killed", async () => {
    const { url, close } = await openDataFolder(data);
    await queryOnce(url, "CREATE TABLE kept AS SELECT 7 AS id");
    const { pid } = findPostmaster(cluster)!;
    process.kill(pid, "SIGKILL");
    await expect.poll(() => findPostmaster(cluster)?.pid ?? pid, { timeout: 30_000 }).not.toBe(pid);
    await expect.poll(() => queryOnce(url, "SELECT id FROM kept"), { timeout: 30_000 }).toEqual([{ id: 7 }]);
    await close();
  });

  it("comes back on another port if its own was taken, once the last worker of the killed server has gone", async () => {
    const { url, close } = await openDataFolder(data);
    const worker = await new Connection({ connectionString: url }).connect();
    const [{ busy }] = (await worker.query("SELECT pg_backend_pid() AS busy")).rows;
    const { pid, port } = findPostmaster(cluster)!;
    process.kill(busy, "SIGSTOP");
    process.kill(pid, "SIGKILL");
    const squatter = createServer((socket) => socket.destroy());
    await expect.poll(() => once(squatter.listen(port, "127.0.0.1"), "listening"), { timeout: 30_000 }).toEqual([]);
    await expect.poll(() => readFileSync(`${cluster}.log`, "utf8"), { timeout: 30_000 }).toContain("is still in use");
    process.kill(busy, "SIGKILL");

    const store = openStore(url);
    await expect.poll(() => select(store.db, () => "SELECT id FROM kept"), { timeout: 30_000 }).toEqual([{ id: 7 }]);
    expect(findPostmaster(cluster)!.port).not.toBe(port);
    squatter.close();
    await closeStore(store).then(close);
  });

  it("survives a pid file that was never filled", async () => {
    writeFileSync(pidFile, "");
    const { url, close } = await openDataFolder(data);
    await expectAnswer(url);
    await close();
  });

  it("survives a stale pid file whose id is in use again, and the lock of a dead process", async () => {
    const before = await openDataFolder(data);
    const stale = readFileSync(pidFile, "utf8").replace(/^\d+/, String(process.ppid));
    await before.close();
    writeFileSync(pidFile, stale);
    symlinkSync("2147483647", `${cluster}.lock`);
    const { url, close } = await openDataFolder(data);
    await expectAnswer(url);
    await close();
  });

  it("does not take the original's server for that of a copied folder", async () => {
    const original = await openDataFolder(data);
    cpSync(data, path.join(parent, "copy"), { recursive: true });
    const copy = await openDataFolder(path.join(parent, "copy"));
    expect(copy.url).not.toBe(original.url);
    await copy.close();
    await expectAnswer(original.url);
    await original.close();
  });

  it("refuses a data folder that is a file", async () => {
    await expect(openDataFolder(path.join(data, "database-password"))).rejects.toThrow(/^Cannot use .* as the data folder/);
  });
});

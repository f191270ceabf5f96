// `ambit import` of a CSV file of new orders, from start to exit, beside COPY of the rows that it stored into a table with
// the same indexes. COPY is given them ready-made, and has nothing to check, look up, seal or analyze.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createReadStream, createWriteStream, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import pg from "pg";
import copy from "pg-copy-streams";
import { timed } from "./figures.js";
import { Firm, ORDER } from "./world/firm.js";
import { inInstallation, product } from "./world/product.js";

const AMBIT = fileURLToPath(new URL("../../bin/ambit.js", import.meta.url));
const TELL_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

async function copyOfImported(url, file, count) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    const imported = `stored_record WHERE type = '${ORDER}'`;
    await pipeline(client.query(copy.to(`COPY (SELECT * FROM ${imported}) TO STDOUT`)), createWriteStream(file));
    await client.query("CREATE TABLE plain (LIKE stored_record INCLUDING INDEXES); CHECKPOINT");
    const ms = await timed(() => pipeline(createReadStream(file), client.query(copy.from("COPY plain FROM STDIN"))))();
    const totals = "SELECT count(*)::integer, sum((fields -> 'amount' ->> 0)::numeric * 100)::float8 AS cents FROM";
    const [ours, theirs] = await client.query(`${totals} ${imported}; ${totals} plain`);
    assert.deepEqual([ours.rows[0].count, ours.rows[0]], [count, theirs.rows[0]]);
    return { ms, cents: ours.rows[0].cents };
  } finally {
    await client.end();
  }
}

export async function measure({ scale, folder }) {
  const firm = new Firm(scale);
  const count = firm.size.records;
  const [data, table, rows] = ["import", "orders.csv", "orders.copy"].map((name) => join(folder, name));
  const clear = () => [data, table, rows].forEach((path) => rmSync(path, { recursive: true, force: true }));
  clear();
  try {
    writeFileSync(table, firm.ordersTable(count));
    await inInstallation(data, (operator) => product.importBundle(operator, { document: firm.bundle, apply: true }));
    let output;
    const command = ["--import", TELL_PEAK, AMBIT, "import", table, "--as", ORDER, "--data", data];
    const ms = await timed(() => (output = execFileSync(process.execPath, command, { encoding: "utf8" })))();
    const plain = await inInstallation(data, (_operator, url) => copyOfImported(url, rows, count));
    let cents = 0;
    for (let index = 0; index < count; index++) cents += Math.round(firm.order(index).amount * 100);
    assert.equal(plain.cents, cents, "The stored amounts are not those of the file.");

    const work = `Importing ${count.toLocaleString("en")} records`;
    return [
      { work, unit: "s", ambit: ms / 1000, beside: { name: "COPY", value: plain.ms / 1000 }, atMost: 4 },
      { work: `${work}: peak memory`, unit: "MB", ambit: Number(output.trim().split("\n").at(-1)) / 1024, atMost: 1024 },
    ];
  } finally {
    clear();
  }
}

// Imports a price list of many lines into a throwaway installation, and times its pages over HTTP. It needs a build.
// node bench/prices.js [LINES]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { importBundled } from "../bin/setup/bundle.js";

const RUNS = 7;
const lines = Number(process.argv[2] ?? 50_000);

const folder = mkdtempSync(join(tmpdir(), "ambit-bench-"));
chmodSync(folder, 0o755);
const options = { env: { ...process.env, DATABASE_URL: "" }, maxBuffer: 2 ** 28 };
const command = (args) => [fileURLToPath(new URL("../bin/ambit.js", import.meta.url)), ...args, "--data", join(folder, "data")];
const ambit = (...args) => execFileSync(process.execPath, command(args), options);

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function timed(work) {
  const start = performance.now();
  return { result: await work(), ms: performance.now() - start };
}

async function report(label, ...args) {
  const { result, ms } = await timed(() => ambit(...args));
  console.log(`${label}: ${(ms / 1000).toFixed(1)} s`);
  return result;
}

/** As a German spreadsheet saves it, with four breaks an item. */
function sheet(cents) {
  const rows = Array.from({ length: lines }, (_, index) => {
    const price = `${((index * 7919) % 2500).toLocaleString("de")},${cents} €`;
    return `ITEM-${String(index >> 2).padStart(6, "0")};EA;${10 ** (index % 4)};${price}`;
  });
  return file("prices.csv", ["Item;Unit;Quantity;Price", ...rows].join("\r\n"));
}

async function serve() {
  const server = spawn(process.execPath, command(["serve", "--port", "0"]), options);
  let output = "";
  const url = await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => {
        const found = /^Ambit .* at (http\S+)\n/m.exec((output += text));
        if (found) resolve(found[1]);
      });
    }
    server.on("exit", () => reject(new Error(output)));
  });
  return { server, url };
}

let server;
try {
  const list = { type: "b2b.price-list", id: "A", fields: { organization: "acme", currency: "EUR", status: "active" } };
  const people = [{ id: "ann", email: "ann@example.com", organization: "acme", roles: ["orgadmin"] }];
  ambit("import", file("set-up.json", JSON.stringify({ ambit: 1, organizations: [{ id: "acme" }], people, records: [list] })));
  const served = await serve();
  server = served.server;

  await report(`import of ${lines} new lines from CSV`, "import", sheet("50"), "--as", "prices", "--into", "A");
  await report("import that changes every price", "import", sheet("95"), "--as", "prices", "--into", "A");
  const workbook = await report("export as XLSX", "export", "--as", "prices", "--format", "xlsx");
  await report("import of that workbook, which changes nothing", "import", file("prices.xlsx", workbook));

  const { browserLaunchOptions } = await importBundled("browser", "e2e/support/browser.ts");
  const browser = await chromium.launch(browserLaunchOptions());
  const page = await browser.newPage({ baseURL: served.url });
  await page.goto(ambit("admin", "link", "ann").toString().trim());
  await page.getByLabel("New password").fill("correct horse battery");
  await page.getByRole("button", { name: "Set password" }).click();
  await page.waitForURL(`${served.url}/`);
  const pages = ["", `?page=${Math.ceil(lines / 50)}`, "?sort=-price", "?q=item-0012", "/history"].map(
    (rest) => `/price-lists/A${rest}`,
  );
  for (const path of [...pages, "/price-lists", "/price-look-up?item=ITEM-000100&quantity=25"]) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push((await timed(() => page.request.get(path, { failOnStatusCode: true }))).ms);
    console.log(`${path}: ${runs.sort((a, b) => a - b)[RUNS >> 1].toFixed(0)} ms`);
  }
  await browser.close();
} finally {
  if (server?.kill()) await once(server, "exit");
  rmSync(folder, { recursive: true, force: true });
}

// Times During a Period and Access Changes over a quarter of 400 revisions, on 2,000 people and 100,000 purchase orders:
// the use cases, without HTTP or rendering.
// node bench/period.js [FOLDER]     With a folder, the installation is kept there and used again.
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importBundled } from "../bin/setup/bundle.js";
import { ensureClient } from "../bin/setup/prisma-client.js";

const [PEOPLE, ORDERS, GROUPS, OFFICES, REVISIONS, RUNS] = [2_000, 100_000, 40, 50, 400, 3];
const [START, DAY] = [Date.parse("2090-07-01T06:00:00Z"), 86_400_000];
const QUARTER = { from: "2090-07-01", to: "2090-09-30" };

const upTo = (length) => Array.from({ length }, (_, index) => index);
const dayOf = (offset) => new Date(START + offset * DAY).toISOString().slice(0, 10);
const office = (index) => `D${index % OFFICES}`;
const membersOf = (group) => upTo(PEOPLE / GROUPS).map((index) => `E${index * GROUPS + group}`);

const order = (index) => ({
  type: "erp.purchase-order",
  id: `PO${index}`,
  fields: { company: "100", purchaseOffice: office(index), orderType: `T${index % 7}`, buyer: `E${index % PEOPLE}` },
});

const permission = (id, version, rules) => ({ id, version, kind: "role", process: "procurement", rules });
const ofType = (index) => [{ level: "modify", attribute: "orderType", values: [`T${index % 7}`] }];

const firm = () => ({
  settings: { timeZone: "Europe/Amsterdam" },
  companies: [{ id: "100" }],
  records: upTo(OFFICES).map((index) => ({ type: "erp.department", id: office(index) })),
  people: upTo(PEOPLE).map((index) => ({
    id: `E${index}`,
    employee: true,
    department: office(index),
    to: index % 25 === 24 ? dayOf(index % 89) : null,
  })),
  groups: upTo(GROUPS).map((index) => ({ id: `G${index}`, members: membersOf(index) })),
  permissions: [
    permission("BUYER", 1, [{ level: "view" }, { level: "modify", attribute: "purchaseOffice", own: true }]),
    ...upTo(GROUPS).map((index) => permission(`P${index}`, 1, ofType(index))),
  ],
  authorizations: upTo(GROUPS).map((index) => ({ group: `G${index}`, permissions: ["BUYER", `P${index}`] })),
});

/** Each revision does one of these, in turn. */
const CHANGES = [
  (step) => ({ mode: "merge", people: [{ id: `E${(step * 5) % PEOPLE}`, department: office(step) }] }),
  (step) => ({
    groups: [
      { id: `G${((step / 5) % GROUPS) | 0}`, members: [...new Set([...membersOf(((step / 5) % GROUPS) | 0), `E${step}`])] },
    ],
  }),
  (step) => ({ permissions: [permission(`P${((step / 5) % GROUPS) | 0}`, step, ofType(step))] }),
  (step) => ({
    authorizations: [
      { person: `E${step * 3}`, permissions: [{ id: "P0", from: dayOf((step / 5 + 2) | 0), to: dayOf((step / 5 + 9) | 0) }] },
    ],
  }),
  (step) => ({ records: upTo(20).map((index) => ({ ...order(index * step), fields: order(index * step + step).fields })) }),
];

await ensureClient();
const { withInstallation, importBundle, duringPeriod, accessChanges } = await importBundled("bench", "bench/in-process.ts");
const folder = process.argv[2] ?? mkdtempSync(join(tmpdir(), "ambit-bench-"));
mkdirSync(folder, { recursive: true });
chmodSync(folder, 0o755);
const data = join(folder, "data");
const isNew = !existsSync(data);

async function measure(operator) {
  const at = (time) => (operator.store.clock = () => new Date(time));
  const load = (bundle) => importBundle(operator, { document: { ambit: 1, ...bundle }, apply: true });
  if (isNew) {
    await load(firm());
    await load({ records: upTo(ORDERS).map(order) });
    for (const step of upTo(REVISIONS)) {
      at(START + (step * 90 * DAY) / REVISIONS);
      await load(CHANGES[step % CHANGES.length](step));
    }
  }
  at(START + 100 * DAY);

  async function report(label, useCase, asked) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const [start, cpu] = [performance.now(), process.cpuUsage()];
      const { statement } = await useCase.show(operator, { ...QUARTER, ...asked });
      const { user, system } = process.cpuUsage(cpu);
      runs.push({ answer: statement.answer, ms: performance.now() - start, cpu: (user + system) / 1000 });
    }
    const { answer, ms, cpu } = runs.sort((a, b) => a.ms - b.ms)[RUNS >> 1];
    console.log(`${label}: median ${ms.toFixed(0)} ms, ${cpu.toFixed(0)} ms of CPU in Node. ${answer}`);
  }
  const type = "erp.purchase-order";
  await report("Who could modify an order", duringPeriod, { type, record: "PO7" });
  await report("Who could modify an order that moved 80 times", duringPeriod, { type, record: "PO0" });
  await report("Changes for an order", accessChanges, { type, record: "PO7" });
  await report("Changes for a person", accessChanges, { person: "E25" });
  await report("Changes for a group of 50", accessChanges, { group: "G1" });
}

try {
  await withInstallation({ data, ignoreDatabaseUrl: true }, measure);
} finally {
  if (!process.argv[2]) rmSync(folder, { recursive: true, force: true });
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { reportInWords } from "@/lib/bundle/write-report";
import { workbookFile } from "@/lib/files/testing/files";
import { verifyLog } from "@/lib/log/verify-log";
import { Refusal } from "@/lib/refusal";
import { select } from "@/lib/store/statement";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { exportFile } from "./export-file";
import { importFile } from "./import-file";
import { damage, damaged, edited, edits } from "./testing/fuzz/mutations";
import { BASE, BUNDLES, CONDITIONS, TABLES } from "./testing/fuzz/samples";
import { exportedBundle } from "./testing/tables";

// AMBIT_FUZZ=7:5000 makes 5,000 cases of each reader from the seed 7.
const [seed = 1, runs = 100] = process.env.AMBIT_FUZZ?.split(":").map(Number) ?? [];
const timeout = 120_000 + runs * 1_000;

const numbered = (sample, number) => JSON.parse(JSON.stringify(sample).replaceAll("#", String(number)));

const escaped = (text) => text.replace(/[^ -%'-;=?-^`-~]/g, (unit) => `_x${unit.charCodeAt(0).toString(16).padStart(4, "0")}_`);
const xlsxCell = (text) =>
  /^[1-9][\d.e]*$/.test(text) ? `<c><v>${text}</v></c>` : `<c t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
const delimited = (rows, mark) =>
  Buffer.from(rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(mark)).join("\r\n"));

const WRITERS = {
  json: (document) => Buffer.from(JSON.stringify(document)),
  yaml: (document) => Buffer.from(stringify(document)),
  csv: (rows) => delimited(rows, ","),
  tsv: (rows) => delimited(rows, "\t"),
  xlsx: (rows) => workbookFile({ Data: rows.map((row) => `<row>${row.map(xlsxCell).join("")}</row>`).join("") }).bytes,
};

const importInto = ({ operator }, as, format, bytes) =>
  importFile(operator, { as, file: { name: `file.${format}`, bytes }, apply: true, createMissing: as !== "bundle" });

async function changesByOwnExport(ambit, as, format) {
  const { bytes } = await exportFile(ambit.operator, { as, format });
  return reportInWords(await importInto(ambit, as, format, bytes));
}

/** Every row carries the revision that wrote it, and what is changed or deleted leaves a row of history. */
const WRITTEN = `SELECT ${[
  "revision",
  "entry_history",
  "record_history",
  "price_line_history",
  "stored_record",
  "price_line",
  "pending_change",
]
  .map((table) => `(SELECT count(*)::int FROM ${table}) AS ${table}`)
  .join(", ")}`;

/** Imports each sample as it is, and then many that are changed. `afterwards` has more to ask of one that was accepted. */
async function fuzz(samples, formats, contentOf, afterwards) {
  const ambit = await openTestAmbit();
  await ambit.load(BASE);
  const cases = fc.record({ sample: fc.constantFrom(...samples), format: fc.constantFrom(...formats), edits, damage });
  const sound = samples.map((sample, index) => ({ sample, format: formats[index % formats.length], edits: [], damage: null }));
  const faults: string[] = [];
  let [accepted, written] = [0, await select(ambit.store.db, () => WRITTEN)];

  for (const [number, each] of [...sound, ...fc.sample(cases, { seed, numRuns: runs, unbiased: true })].entries()) {
    const [as, content] = contentOf(numbered(each.sample, number), (part) => edited(part, each.edits), number);
    const bytes = damaged(WRITERS[each.format](content), each.damage);
    try {
      const before = written;
      const outcome = await importInto(ambit, as, each.format, bytes).catch((error) => error);
      written = await select(ambit.store.db, () => WRITTEN);
      if (outcome instanceof Error && (!(outcome instanceof Refusal) || number < sound.length)) throw outcome;
      if (outcome instanceof Refusal) {
        expect(written, "after a refusal").toEqual(before);
        expect(JSON.stringify([outcome.message, outcome.problems])).not.toMatch(/undefined|\[object |Invalid input|call stack/);
      } else {
        accepted++;
        await afterwards(ambit, { as, format: each.format, bytes, number });
      }
    } catch (error) {
      const shown = JSON.stringify(content, (_, value) =>
        value?.length > 40 ? `${value.slice(0, 9)}… (${value.length})` : value,
      );
      faults.push(`${number}: ${error.message} ${JSON.stringify(error.problems ?? "").slice(0, 300)} in ${each.format} ${shown}`);
      written = await select(ambit.store.db, () => WRITTEN);
    }
  }

  expect(faults).toEqual([]);
  expect(accepted - sound.length).toBeGreaterThan(runs / 20);
  expect(accepted - sound.length).toBeLessThan(runs * 0.8);
  expect(await changesByOwnExport(ambit, "bundle", "json")).toBeNull();
  expect((await verifyLog(ambit.store)).faults).toEqual([]);
  return ambit;
}

test("a bundle is refused whole, or stored as it was read", { timeout }, async () => {
  const ambit = await fuzz(
    BUNDLES,
    ["json", "yaml"],
    (bundle, edit) => ["bundle", { ambit: 1, ...edit(bundle) }],
    async (ambit, { format, bytes }) => expect(reportInWords(await importInto(ambit, "bundle", format, bytes))).toBeNull(),
  );
  await ambit.list("ana view erp.purchase-order", { explain: true });
  const [exported, empty] = [await exportedBundle(ambit.operator), await openTestAmbit()];
  await empty.load(exported);
  expect(await exportedBundle(empty.operator)).toEqual(exported);
});

test("a table is refused whole, or exports and imports back unchanged", { timeout }, async () => {
  const cellsOf = (row) => [row].flat().map((cell) => (typeof cell === "string" ? cell : JSON.stringify(cell)));
  const ambit = await fuzz(
    Object.entries(TABLES),
    ["csv", "tsv", "xlsx"],
    ([as, [header, ...rows]], edit, number) => [
      as,
      (number % 4 ? [header, ...edit(rows)] : edit([header, ...rows])).map(cellsOf),
    ],
    async (ambit, { as, format, bytes }) => expect(reportInWords(await importInto(ambit, as, format, bytes))).toBeNull(),
  );
  for (const as of Object.keys(TABLES))
    for (const format of ["csv", "xlsx"]) expect(await changesByOwnExport(ambit, as, format), `${as} as ${format}`).toBeNull();
});

test("a condition is refused, or its list agrees with its checks", { timeout }, async () => {
  await fuzz(
    CONDITIONS,
    ["json", "yaml"],
    (condition, edit, number) => {
      const rows = [{ actions: [`do${number}`], when: `scope${number}` }];
      const scopes = [{ when: false, ...edit({ when: condition }), id: `scope${number}` }];
      return ["bundle", { ambit: 1, scopes, privilegeTables: [{ id: `table${number}`, type: "ticket", rows }] }];
    },
    async (ambit, { number }) => {
      const listed = await ambit.list(`ana do${number} ticket`);
      for (const id of ["T1", "T2"])
        expect(await ambit.allows(`ana do${number} ticket ${id}`, { explain: true })).toBe(listed.includes(id));
    },
  );
});

import { z } from "zod";
import { needlessFields } from "@/lib/directory/needless-fields";
import { writeTable, type TableFormat } from "@/lib/files/write-table";
import { demand, may, type Right } from "@/lib/guard/authorize";
import type { Download } from "@/lib/guard/guard-download";
import { query, type Reading } from "@/lib/guard/use-case";
import { optional } from "@/lib/model/values";
import { onlyOrganization } from "@/lib/records/own-organization";
import { Refusal } from "@/lib/refusal";
import { logEvent } from "@/lib/store/audit-log";
import { exportBundle } from "./export-bundle";
import { BUNDLE } from "./file-input";
import { columnsOf, importerOf, kindNamed, mayImport } from "./tables/kinds";

const EXPORTING: Right = ["read", "console.exchange"];

/** A URL gives each parameter as a list. */
const parameter = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  optional(z.preprocess((given) => (Array.isArray(given) ? given[0] : given), schema));

/** For whoever may export, or import this kind. Without `import-anything`, it leaves out the columns that they have no use for. */
async function emptyTable(reading: Reading, name: string, format: TableFormat): Promise<Download> {
  const [kind, importer] = [kindNamed(reading.world, name), await importerOf(reading)];
  const exports = await may(reading, EXPORTING);
  if (!exports && !(await mayImport(importer, kind))) await demand(reading, EXPORTING);
  const type = reading.world.types.get(kind.type ?? "");
  const needless = exports
    ? []
    : [
        "id",
        ...(type && (await onlyOrganization(reading, type)) ? ["organization"] : []),
        ...(kind.type === "user" ? await needlessFields(reading) : []),
      ];
  const { columns } = await columnsOf({ ...importer, trusted: exports }, kind);
  const ids = columns.map(({ id }) => id).filter((id) => !needless.includes(id) && !kind.alternatives?.includes(id));
  return { name: `${kind.label} template`, format, bytes: await writeTable(format, { columns: ids, rows: [] }) };
}

async function exportTable(reading: Reading, name: string, format: TableFormat): Promise<Download> {
  const { world, store, actor, day, revision } = reading;
  const kind = kindNamed(world, name);
  // The right to export covers everything, as it does for the bundle.
  const exporter = { ...reading, trusted: true };
  const all = (await columnsOf(exporter, kind)).columns.map(({ id }) => id);
  const columns = all.filter((id) => !kind.importOnly?.includes(id) && !kind.alternatives?.includes(id));
  const rows = (await kind.toRows(exporter)).map((row) => columns.map((id) => (Object.hasOwn(row, id) ? row[id] : "") ?? ""));
  const bytes = await writeTable(format, { columns, rows });
  const summary = `Exported ${kind.label.toLowerCase()} as ${format.toUpperCase()}`;
  await logEvent(store, { actor, action: "export", summary, details: { rows: rows.length, revision } });
  return { name: `${kind.label} ${day}`, format, bytes };
}

/** Everything as a bundle, one table, or a table's empty template. What it writes imports back unchanged. */
export const exportFile = query({
  input: z.object({
    as: parameter(z.string()),
    format: parameter(z.enum(["json", "csv", "xlsx"])),
    template: parameter(z.literal("true")),
  }),
  needs: ({ as = BUNDLE, template }) => (template && as !== BUNDLE ? "signed-in" : EXPORTING),
  async run({ as = BUNDLE, format, template }, reading): Promise<Download> {
    if (as !== BUNDLE) {
      if (format === "json") throw new Refusal("invalid", "A table is written as csv or xlsx.");
      return (template ? emptyTable : exportTable)(reading, as, format ?? "csv");
    }
    if (format && format !== "json") throw new Refusal("invalid", `The bundle is JSON. For ${format}, name a table (--as KIND).`);
    const text = `${JSON.stringify(await exportBundle(reading), null, 2)}\n`;
    return { name: `Ambit ${reading.day}`, format: "json", bytes: new TextEncoder().encode(text) };
  },
});

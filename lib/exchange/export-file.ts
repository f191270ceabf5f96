import { z } from "zod";
import { writeTable, type TableFormat } from "@/lib/files/write-table";
import type { Download } from "@/lib/guard/guard-download";
import { query, type Reading } from "@/lib/guard/use-case";
import { optional } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { logEvent } from "@/lib/store/audit-log";
import { exportBundle } from "./export-bundle";
import { BUNDLE } from "./file-input";
import { columnsOf, kindNamed } from "./tables/kinds";

/** A URL gives each parameter as a list. */
const parameter = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  optional(z.preprocess((given) => (Array.isArray(given) ? given[0] : given), schema));

async function exportTable(reading: Reading, name: string, format: TableFormat, isTemplate: boolean): Promise<Download> {
  const { world, store, actor, day, revision } = reading;
  const kind = kindNamed(world, name);
  // The right to export covers everything, as it does for the bundle.
  const exporter = { ...reading, trusted: true };
  const all = (await columnsOf(exporter, kind)).columns.map(({ id }) => id);
  if (isTemplate) return { name: `${kind.label} template`, format, bytes: await writeTable(format, { columns: all, rows: [] }) };

  const columns = all.filter((id) => !kind.importOnly?.includes(id));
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
  needs: ["read", "console.exchange"],
  async run({ as = BUNDLE, format, template }, reading): Promise<Download> {
    if (as !== BUNDLE) {
      if (format === "json") throw new Refusal("invalid", "A table is written as csv or xlsx.");
      return exportTable(reading, as, format ?? "csv", template !== undefined);
    }
    if (format && format !== "json") throw new Refusal("invalid", `The bundle is JSON. For ${format}, name a table (--as KIND).`);
    const text = `${JSON.stringify(await exportBundle(reading), null, 2)}\n`;
    return { name: `Ambit ${reading.day}`, format: "json", bytes: new TextEncoder().encode(text) };
  },
});

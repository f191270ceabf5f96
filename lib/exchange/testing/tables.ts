import type { Caller } from "@/lib/guard/use-case";
import { exportFile } from "../export-file";
import { importFile } from "../import-file";

/** Imports CSV whose rows are given one by one. */
export const importRows = (caller: Caller, as: string | undefined, rows: string[], more: object = {}) =>
  importFile(caller, { as, file: { name: "table.csv", bytes: Buffer.from(rows.join("\n")) }, ...more });

export const exportedBundle = async (caller: Caller) => JSON.parse(Buffer.from((await exportFile(caller)).bytes).toString());

export const stored = async (caller: Caller, list: string, id: string) =>
  (await exportedBundle(caller))[list].find((entry: { id: string }) => entry.id === id);

import type { CollectionName, Entries, PrivilegeRow, PrivilegeTable } from "@/lib/engine/model";

/** A built-in area, as the entries that are installed into the store. */
export type Preset = { [Name in CollectionName]?: Entries[Name][] };

/** A shipped table. Its rows are keyed by their ids, which an upgrade uses to tell a customer's edits from its own. */
export const table = (id: string, type: string, rows: Record<string, PrivilegeRow>): PrivilegeTable => ({
  id,
  type,
  rows: Object.entries(rows).map(([row, content]) => ({ id: row, ...content })),
});

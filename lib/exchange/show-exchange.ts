import { z } from "zod";
import { policyKindOf } from "@/lib/engine/plan";
import { may } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { BUNDLE } from "./file-input";
import { importerOf, kindsNamed, mayImport, tableKinds } from "./tables/kinds";
import type { Importer, TableKind } from "./tables/table-kind";

export type OfferedKind = Pick<TableKind, "id" | "label" | "creates" | "fillsLists"> & Partial<Pick<TableKind, "href">>;

export const offeredKind = ({ trusted }: Importer, { id, label, href, creates, fillsLists }: TableKind): OfferedKind => ({
  id,
  label,
  href,
  creates: creates?.filter(({ needsTrust }) => trusted || !needsTrust),
  fillsLists,
});

/** An administrator imports business records, but may not open their list. */
async function mayOpen(reading: Reading, { type: id = "" }: TableKind): Promise<boolean> {
  const type = reading.world.types.get(id);
  return !type || may(reading, [policyKindOf(type).readAction, id]);
}

/** What the person can export and import. `as` preselects a kind, and anything unknown none; `createMissing` ticks that box. */
export const showExchange = query({
  input: z.object({ as: z.string().catch(""), createMissing: z.string().catch("") }),
  needs: ["read", "console.exchange"],
  async run({ as, createMissing }, reading) {
    const importer = await importerOf(reading);
    const kinds = tableKinds(reading.world);
    const importable: OfferedKind[] = [];
    for (const kind of kinds) {
      if (await mayImport(importer, kind))
        importable.push({ ...offeredKind(importer, kind), href: (await mayOpen(reading, kind)) ? kind.href : undefined });
    }
    return {
      exportable: kinds.map((kind) => offeredKind(importer, kind)),
      importable,
      mayImportBundle: importer.trusted,
      createMissing: createMissing === "true",
      chosen: as === BUNDLE ? as : kindsNamed(reading.world, as)[0]?.id,
    };
  },
});

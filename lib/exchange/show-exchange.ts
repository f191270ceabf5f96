import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { BUNDLE } from "./file-input";
import { importerOf, kindsNamed, mayImport, tableKinds } from "./tables/kinds";
import type { TableKind } from "./tables/table-kind";

export type OfferedKind = Pick<TableKind, "id" | "label" | "href" | "creates" | "fillsLists">;

const offered = ({ id, label, href, creates, fillsLists }: TableKind): OfferedKind => ({ id, label, href, creates, fillsLists });

/** What the person can export and import. `as` preselects a kind; anything unknown selects none. */
export const showExchange = query({
  input: z.object({ as: z.string().catch("") }),
  needs: ["read", "console.exchange"],
  async run({ as }, reading) {
    const importer = await importerOf(reading);
    const kinds = tableKinds(reading.world);
    const importable: OfferedKind[] = [];
    for (const kind of kinds) if (await mayImport(importer, kind)) importable.push(offered(kind));
    return {
      exportable: kinds.map(offered),
      importable,
      mayImportBundle: importer.trusted,
      chosen: as === BUNDLE ? as : kindsNamed(reading.world, as)[0]?.id,
    };
  },
});

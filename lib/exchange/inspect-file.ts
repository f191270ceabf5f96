import { z } from "zod";
import { previewTable } from "@/lib/files/preview-table";
import type { TableColumn, TablePreview } from "@/lib/files/table";
import { query } from "@/lib/guard/use-case";
import { BUNDLE, contentOf, fileInput } from "./file-input";
import { freeColumnId } from "./tables/columns";
import { columnsOf, importerOf } from "./tables/kinds";

export interface Inspection {
  /** What the file holds; absent if its headers do not tell. */
  as?: string;
  table?: TablePreview & { columns: Pick<TableColumn, "id" | "label" | "kind" | "required">[] };
}

/** What a file holds and how its headers would be matched, for the person to confirm or change. */
export const inspectFile = query({
  input: z.object(fileInput),
  needs: "signed-in",
  async run(given, reading): Promise<Inspection> {
    const importer = await importerOf(reading);
    const content = await contentOf(importer, given);
    if (content === BUNDLE) return { as: BUNDLE };
    const [kind, other] = content;
    if (!kind || other) return {};
    const { columns, otherColumn } = await columnsOf(importer, kind);
    const preview = await previewTable(given.file, columns, { ...given.reading, otherColumn });
    // A header that matches nothing can become a new free field, where the kind has those.
    const free = new Set(preview.headers.map(({ text, columnId }) => columnId ?? freeColumnId(text)));
    const added = [...free]
      .flatMap((id) => (columns.some((column) => column.id === id) ? [] : (otherColumn?.(id) ?? [])))
      .map((column) => ({ ...column, label: `New field: ${column.label}` }));
    const offered = [...columns, ...added].map(({ id, label, kind, required }) => ({ id, label, kind, required }));
    return { as: kind.id, table: { ...preview, columns: offered } };
  },
});

import { z } from "zod";
import { countInWords, listInWords } from "@/lib/engine/labels";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { command, type Change } from "@/lib/guard/use-case";
import { code, optional } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import { BUNDLE, contentOf, fileInput, refuseUnclearKind } from "./file-input";
import { concludeImport, finishImport, importOptions, type ImportResult } from "./import-bundle";
import { readOwnBundle } from "./read-own-bundle";
import { columnsOf, importerOf } from "./tables/kinds";
import type { Importer, TableKind } from "./tables/table-kind";
import { writeTable } from "./tables/write-table";

const ROWS_IN_A_PHASE = 20_000;

export interface FileImportResult extends ImportResult {
  /** What was assumed or passed over. */
  notes: string[];
  table?: { kind: string; rowCount: number; columns: string[]; firstRows: TableRow[] };
}

const input = z.object({
  ...fileInput,
  ...importOptions,
  createMissing: z.boolean().default(false),
  into: optional(code),
  replace: z.boolean().default(false),
  /** Hears in words what is being done. */
  onPhase: z.custom<(phase: string) => Promise<void>>((value) => typeof value === "function").optional(),
});

type Input = z.output<typeof input>;

const writingPhase = ({ dryRun, apply }: Input): string =>
  dryRun ? "Checking the changes" : apply ? "Checking, saving and applying" : "Checking and saving";

async function importDocument(change: Change, given: Input): Promise<Done<FileImportResult>> {
  const { readDocumentInTurns } = await import("@/lib/files/read-document");
  const { file, reading, onPhase } = given;
  const notes: string[] = [];
  const bundle = await readOwnBundle(
    change,
    await readDocumentInTurns(file.bytes, file.name, { ...reading, onNote: (note) => notes.push(note) }),
  );
  await onPhase?.(writingPhase(given));
  const { result, summary } = await finishImport(change, bundle, { ...given, source: file.name });
  return { result: { ...result, notes }, summary };
}

async function importTable(change: Change, importer: Importer, kind: TableKind, given: Input): Promise<Done<FileImportResult>> {
  const { readLongTable } = await import("@/lib/files/read-table");
  const { file, reading, createMissing, apply, into, replace, onPhase } = given;
  const { columns, otherColumn } = await columnsOf(importer, kind);
  const table = await readLongTable(file, columns, { ...reading, otherColumn });
  if (!kind.keys.some((key) => table.columns.includes(key))) {
    const labels = columns.filter(({ id }) => kind.keys.includes(id)).map(({ label }) => quoted(label));
    throw new Refusal("invalid", `The table needs the column ${listInWords(labels, "or")}, to tell what each row is about.`);
  }

  const rows = countInWords(table.rowCount, "row");
  await onPhase?.(`Looking up ${rows}`);
  const { notes, firstRows, ...report } = await writeTable(
    change,
    kind,
    table,
    { ...importer, createMissing, apply, into, replace },
    async (done) => {
      if (done % ROWS_IN_A_PHASE === 0)
        await onPhase?.(`${writingPhase(given)}${done ? `: ${done.toLocaleString("en")} of ${rows}` : ""}`);
    },
  );
  const { result, summary } = await concludeImport(change, report, {
    ...given,
    source: `${file.name} as ${kind.label.toLowerCase()}`,
  });
  const read = { kind: kind.id, rowCount: table.rowCount, columns: table.columns, firstRows };
  return { result: { ...result, notes, table: read }, summary };
}

/** Imports a bundle or a table, all or nothing. Without `import-anything`, each row is checked as the person's own write. */
export const importFile = command({
  action: "import",
  input,
  needs: "signed-in",
  async run(given, change) {
    await given.onPhase?.("Reading the file");
    const importer = await importerOf({ ...change.before, actor: change.actor });
    const content = await contentOf(importer, given);
    if ((given.into !== undefined || given.replace) && (content === BUNDLE || (content.length === 1 && !content[0]!.fillsLists)))
      throw new Refusal("invalid", "Only a table of prices can go into a list or replace its lines (--into, --replace).");
    if (content === BUNDLE) return importDocument(change, given);
    return content.length === 1 ? importTable(change, importer, content[0]!, given) : refuseUnclearKind(importer, content);
  },
});

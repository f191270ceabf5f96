import { z } from "zod";
import { relocating } from "@/lib/editing/write-form";
import { countInWords, listInWords } from "@/lib/engine/labels";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { command, type Change } from "@/lib/guard/use-case";
import { code, optional } from "@/lib/model/values";
import { Refusal, refuseProblems } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import { BUNDLE, contentOf, fileInput, refuseUnclearKind } from "./file-input";
import { finishImport, importOptions, type ImportResult } from "./import-bundle";
import { readOwnBundle } from "./read-own-bundle";
import { Draft } from "./tables/draft";
import { columnsOf, importerOf } from "./tables/kinds";
import type { Importer, TableKind } from "./tables/table-kind";

const FIRST_ROWS = 5;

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
  const { readDocument } = await import("@/lib/files/read-document");
  const { file, reading, onPhase } = given;
  const notes: string[] = [];
  const bundle = await readOwnBundle(
    change,
    readDocument(file.bytes, file.name, { ...reading, onNote: (note) => notes.push(note) }),
  );
  await onPhase?.(writingPhase(given));
  const { result, summary } = await finishImport(change, bundle, { ...given, source: file.name });
  return { result: { ...result, notes }, summary };
}

/** The store checks the rows that are sound even when others are not, so that one refusal lists every problem. */
async function finishDraft(change: Change, draft: Draft, given: Input, source: string): Promise<Done<ImportResult>> {
  const options = { dryRun: given.dryRun, apply: given.apply && draft.problems.length === 0, source };
  const done = await relocating(
    () => finishImport(change, draft.bundle, options),
    (problem) => draft.relocate(problem),
  ).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.problems.length === 0) throw error;
    const problems = draft.withProblems(error.problems);
    if (error.code === "invalid") refuseProblems(problems);
    throw new Refusal(error.code, error.message, problems);
  });
  refuseProblems(draft.withProblems([]));
  return done;
}

async function importTable(change: Change, importer: Importer, kind: TableKind, given: Input): Promise<Done<FileImportResult>> {
  const { readTable } = await import("@/lib/files/read-table");
  const { file, reading, createMissing, apply, into, replace, onPhase } = given;
  const { columns, otherColumn } = await columnsOf(importer, kind);
  const table = await readTable(file, columns, { ...reading, otherColumn });
  if (!kind.keys.some((key) => table.columns.includes(key))) {
    const labels = columns.filter(({ id }) => kind.keys.includes(id)).map(({ label }) => quoted(label));
    throw new Refusal("invalid", `The table needs the column ${listInWords(labels, "or")}, to tell what each row is about.`);
  }

  await onPhase?.(`Looking up ${countInWords(table.rows.length, "row")}`);
  const draft = new Draft(table);
  await kind.toBundle({ ...importer, table, draft, createMissing, apply, into, replace });
  await onPhase?.(writingPhase(given));
  const { result, summary } = await finishDraft(change, draft, given, `${file.name} as ${kind.label.toLowerCase()}`);
  const read = { kind: kind.id, rowCount: table.rows.length, columns: table.columns, firstRows: table.rows.slice(0, FIRST_ROWS) };
  return { result: { ...result, notes: [...draft.notes], table: read }, summary };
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

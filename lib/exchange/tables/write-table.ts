import { setImmediate } from "node:timers/promises";
import { duplicateInWords } from "@/lib/bundle/check-records";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { joinReports, type WriteReport } from "@/lib/bundle/write-report";
import type { LongTable, Table, TableRow } from "@/lib/files/table";
import type { Change } from "@/lib/guard/use-case";
import { LIMITS } from "@/lib/limits";
import { Refusal, refuseProblems, stopAtManyProblems, type Problem } from "@/lib/refusal";
import { findAllDuplicateCodes } from "@/lib/store/find-duplicate-codes";
import { refreshStatistics } from "@/lib/store/write-records";
import { Draft } from "./draft";
import { EarlierRows } from "./earlier-rows";
import type { TableImport, TableKind } from "./table-kind";

/** Few enough that a part is forgotten young, and that no other request waits long for it. */
export const ROWS_IN_A_PART = 500;
const FIRST_ROWS = 5;
const MOST_KEPT_RECORDS = 50_000;

export interface WrittenTable extends WriteReport {
  notes: string[];
  firstRows: TableRow[];
}

const inOrderOfRows = (problems: readonly Problem[]): Problem[] =>
  problems
    .map((problem) => ({ problem, line: Number(/^Row (\d+)/.exec(problem.place ?? "")?.[1] ?? 0) }))
    .sort((a, b) => a.line - b.line)
    .map(({ problem }) => problem);

/** All rows at once, read with pauses for other requests. */
async function wholeOf(table: LongTable): Promise<Table> {
  const [rows, problems]: [TableRow[], Problem[]] = [[], []];
  for (const part of table.parts(ROWS_IN_A_PART)) {
    rows.push(...part.rows);
    problems.push(...part.problems);
    stopAtManyProblems(problems);
    await setImmediate();
  }
  return { ...table, rows, problems };
}

/**
 * Writes a table as one bundle, or a long one as a bundle for each part. While the database stores one part, the next is
 * drafted. The store checks the rows that are sound even when others are not, so that one refusal lists every problem.
 */
export async function writeTable(
  change: Change,
  kind: TableKind,
  table: LongTable,
  given: Omit<TableImport, "table" | "draft" | "earlier">,
  onPart?: (rowsBefore: number) => Promise<void>,
): Promise<WrittenTable> {
  const isLong = kind.inParts === true && table.rowCount > ROWS_IN_A_PART;
  const [parts, earlier] = [isLong ? table.parts(ROWS_IN_A_PART) : [await wholeOf(table)].values(), new EarlierRows(table)];

  async function draftNext(): Promise<TableImport | undefined> {
    await setImmediate();
    const { value: part } = parts.next();
    if (!part) return undefined;
    // A draft reads only what was committed before this change, so another connection can answer it. It goes by that revision, as
    // what is read outside a transaction is remembered under its revision.
    const work = {
      ...given,
      ...(isLong && { db: change.store.db, revision: change.before.revision, loaded: new Map() }),
      table: part,
      draft: new Draft(part),
      earlier,
    };
    await kind.toBundle(work);
    return work;
  }

  const [problems, notes]: [Problem[], Set<string>] = [[], new Set()];
  let [report, work]: [WriteReport, TableImport | undefined] = [{ tallies: [], pending: [] }, await draftNext()];
  const firstRows = work!.table.rows.slice(0, FIRST_ROWS);
  for (let done = 0; work; done += ROWS_IN_A_PART) {
    const { draft, loaded } = work;
    let next: Promise<TableImport | undefined> | undefined;
    await onPart?.(done);
    if (isLong) {
      for (const known of [change.loaded, change.before.loaded])
        for (const [type, records] of known) if (records.size > MOST_KEPT_RECORDS) known.delete(type);
      // No earlier part has written this part's records, so they are as the draft found them.
      change.loaded.set(kind.type!, loaded.get(kind.type!) ?? new Map());
    }
    try {
      const part = isLong ? { meanwhile: () => (next = draftNext()) } : undefined;
      report = joinReports(report, await writeBundle(change, draft.bundle, { asImport: true, part }));
      for (const problem of draft.problems) problems.push(problem);
    } catch (error) {
      if (!(error instanceof Refusal) || error.problems.length === 0) throw error;
      const found = draft.withProblems(error.problems.map((problem) => draft.relocate(problem)));
      if (error.code !== "invalid") throw new Refusal(error.code, error.message, inOrderOfRows([...problems, ...found]));
      for (const problem of found) problems.push(problem);
    }
    if (problems.length >= LIMITS.problemsFound) refuseProblems(inOrderOfRows(problems));
    for (const note of draft.notes) notes.add(note);
    work = await (next ?? draftNext());
  }

  if (isLong) {
    change.loaded.delete(kind.type!);
    if (report.tallies.some(({ added, changed }) => added + changed > 0)) await refreshStatistics(change);
    for (const entity of await findAllDuplicateCodes(change, kind.type!)) {
      const place = table.place(earlier.lines.get(entity.id)!, table.columns.includes("code") ? "code" : undefined);
      problems.push({ place, message: duplicateInWords(change, entity) });
    }
  }
  refuseProblems(inOrderOfRows(problems));
  return { ...report, notes: [...notes], firstRows };
}

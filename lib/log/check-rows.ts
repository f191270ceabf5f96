import { indexBy } from "@/lib/engine/cached";
import { countInWords } from "@/lib/engine/labels";
import { paced, type Watched } from "@/lib/guard/progress";
import { isSame } from "@/lib/model/same";
import { findKeptTables, type KeptTable, type Layout } from "@/lib/store/kept-tables";
import { digestsByRevision, type RowDigests } from "@/lib/store/row-digests";
import { layoutOf } from "@/lib/store/seal";
import type { Database } from "@/lib/store/statement";
import { placeOfRevision, type Chain } from "./check-chain";
import type { Fault } from "./fault";

/** The revisions in which a table had one set of columns. */
interface Era {
  name: string;
  from: number;
  until?: number;
  found: Layout & RowDigests;
}

export interface RowCheck {
  /** How many row versions were compared with the log. */
  versions: number;
  /** Tables that a migration has added or widened since the last change. The next change seals them. */
  unsealed: string[];
  faults: Fault[];
}

function erasByTable({ revisions }: Chain): Map<string, Era[]> {
  const starts = [...revisions].flatMap(([from, { seal }]) =>
    Object.entries(seal?.found ?? {}).map(([name, found]): Era => ({ name, from, found })),
  );
  const eras = indexBy(
    starts.sort((a, b) => a.from - b.from),
    ({ name }) => [name],
  );
  for (const some of eras.values()) some.forEach((era, index) => (era.until = some[index + 1]?.from));
  return eras;
}

const countOf = (digest = "0"): number => parseInt(digest);

function difference(logged: string | undefined, stored: string | undefined): string {
  const [was, is] = [countOf(logged), countOf(stored)];
  if (was !== is) return `the log has ${countInWords(was, "row")}, the database ${is.toLocaleString("en")}`;
  return was === 1 ? "the row was edited" : `at least one of the ${countInWords(was, "row")} was edited`;
}

function compare(chain: Chain, { name, from, until = Infinity, found }: Era, stored: Map<number, RowDigests>): Fault[] {
  const logged = new Map<number, RowDigests>([[from - 1, found]]);
  for (const [revision, { seal }] of chain.revisions)
    if (revision >= from && revision < until && seal?.rows[name]) logged.set(revision, seal.rows[name]);
  return [...new Set([...logged.keys(), ...stored.keys()])].flatMap((revision) =>
    (["wrote", "ended"] as const).flatMap((side): Fault[] => {
      const [was, is] = [logged.get(revision)?.[side], stored.get(revision)?.[side]];
      if (was === is) return [];
      const who = revision < from ? `the revisions before ${from}` : `revision ${revision}`;
      const message = `The table "${name}" disagrees with the log on what ${who} ${side === "wrote" ? side : "replaced or deleted"}: ${difference(was, is)}.`;
      return [{ entry: placeOfRevision(chain, Math.max(revision, from)), kind: "rows", message }];
    }),
  );
}

const hasColumns = (table: KeptTable, { columns, kept }: Layout): boolean =>
  columns.every((column) => table.columns.includes(column)) && kept.every((column) => table.kept.includes(column));

/** Recomputes every revision's digests from the current rows and the history. */
export async function checkRows(db: Database, chain: Chain, watched: Watched): Promise<RowCheck> {
  const [tables, eras] = [await findKeptTables(db), erasByTable(chain)];
  const faults: Fault[][] = [];
  let versions = 0;
  for await (const era of paced(watched, "Comparing the data with the log", [...eras.values()].flat())) {
    const table = tables.find(({ name }) => name === era.name);
    if (!table || !hasColumns(table, era.found)) {
      const message = `The table "${era.name}" has lost ${table ? "a column" : "its history"} since revision ${era.from}.`;
      faults.push([{ entry: placeOfRevision(chain, era.from), kind: "rows", message }]);
      continue;
    }
    const stored = await digestsByRevision(db, { ...table, ...layoutOf(era.found) }, era.from, era.until);
    if (era.until === undefined) for (const { wrote } of stored.values()) versions += countOf(wrote);
    faults.push(compare(chain, era, stored));
  }
  const isSealed = (table: KeptTable): boolean => {
    const last = eras.get(table.name)?.at(-1);
    return last !== undefined && isSame(layoutOf(last.found), layoutOf(table));
  };
  return { versions, unsealed: tables.filter((table) => !isSealed(table)).map(({ name }) => name), faults: faults.flat() };
}

import { indexBy } from "@/lib/engine/cached";
import { codeOf } from "@/lib/engine/entity";
import { mayEach, type Reading } from "@/lib/guard/authorize";
import { pathInWords, tryParse } from "@/lib/model/parse";
import {
  lineInWords,
  lineKey,
  PRICE_LINE,
  PRICE_LIST,
  priceLine,
  removedLine,
  type LineIdentity,
  type PriceLine,
} from "@/lib/model/price-line";
import { isObject } from "@/lib/model/same";
import { Refusal, type Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { loadRecord } from "@/lib/store/find-records";
import { eachInTurns } from "@/lib/store/in-turns";
import { findLinesLike, writeLines } from "@/lib/store/price-lines";
import type { Bundle } from "./bundle";
import { unreadableName, type Edits, type Path } from "./edits";
import type { Tally } from "./write-report";

interface LineEdit {
  path: Path;
  identity: LineIdentity;
  /** Absent for a removal. */
  line?: PriceLine;
}

export const isLineRemoval = (written: unknown): boolean => isObject(written) && written.type === PRICE_LINE;

async function readLines(bundle: Bundle, problems: Problem[]): Promise<Map<string, LineEdit>> {
  const edits = new Map<string, LineEdit>();
  function mention(path: Path, identity: LineIdentity | undefined, line?: PriceLine): void {
    if (!identity) return;
    const key = lineKey(identity);
    const first = edits.get(key);
    if (first)
      problems.push({ path, message: `${lineInWords(identity)} is given twice; it is also at ${pathInWords(first.path)}.` });
    else edits.set(key, { path, identity, line });
  }
  await eachInTurns(bundle.priceLines, (written, index) => {
    const line = tryParse(priceLine, written, ["priceLines", index], problems);
    mention(["priceLines", index], line, line);
  });
  await eachInTurns(bundle.remove, (written, index) => {
    if (isLineRemoval(written)) mention(["remove", index], tryParse(removedLine, written, ["remove", index], problems));
  });
  return edits;
}

/** Whether the list is there for the actor. Refuses someone who may read it but not update it. */
async function isOpen(change: Change, id: string, path: Path, isBound: boolean): Promise<boolean> {
  const { before, actor } = change;
  const list = await loadRecord(change, PRICE_LIST, id);
  if (!list || !isBound) return list !== undefined;
  // A list that this change creates can only be decided as it now is, though by the policy and the roles of before.
  const reading: Reading = (await loadRecord(before, PRICE_LIST, id)) ? { ...before, actor } : { ...change, world: before.world };
  const [read, update] = await mayEach(reading, [
    ["read", PRICE_LIST, id],
    ["update", PRICE_LIST, id],
  ]);
  if (!read || update) return read!;
  const message = `Your permissions do not let you change the price list ${codeOf(list)}.`;
  throw new Refusal("forbidden", message, [{ path: [...path, "list"], message }]);
}

/** Writes a bundle's price lines, once its records are written. `isBound`: the actor needs `update` on each list. */
export async function writePriceLines(
  change: Change,
  bundle: Bundle,
  { unreadable }: Edits,
  isBound: boolean,
): Promise<{ tallies: Tally[]; problems: Problem[] }> {
  const problems: Problem[] = [];
  const edits = await readLines(bundle, problems);
  if (edits.size === 0) return { tallies: [], problems };

  const open = new Set<string>();
  for (const [id, some] of indexBy(edits.values(), ({ identity }) => [identity.list])) {
    // As for a record, removing what is not there is no problem.
    const put = some.find(({ line }) => line);
    if (await isOpen(change, id, some[0]!.path, isBound)) open.add(id);
    else if (put && !unreadable.has(unreadableName(PRICE_LIST, id)))
      problems.push({ path: [...put.path, "list"], message: `There is no price list "${id}".` });
  }
  const wanted = [...edits].filter(([, { identity }]) => open.has(identity.list));
  const found = await findLinesLike(
    change,
    wanted.map(([, { identity }]) => identity),
  );
  const stored = new Map<string, string>();
  await eachInTurns(found, (line) => stored.set(lineKey(line), line.price));

  const tally = { of: "priceLines", noun: "price line", plural: "price lines", added: 0, changed: 0, removed: 0, unchanged: 0 };
  const [puts, removals]: [PriceLine[], LineIdentity[]] = [[], []];
  for (const [key, { identity, line }] of wanted) {
    const was = stored.get(key);
    tally[was === line?.price ? "unchanged" : !line ? "removed" : was === undefined ? "added" : "changed"]++;
    if (was === line?.price) continue;
    if (line) puts.push(line);
    else removals.push(identity);
  }
  await writeLines(change, puts, removals);
  return { tallies: [tally], problems };
}

import type { Revision } from "@/lib/store/snapshot";
import { select, type Database } from "@/lib/store/statement";
import { placeOfRevision, type Chain, type Logged } from "./check-chain";
import type { Fault } from "./fault";

function disagreement(stored: Revision | undefined, logged: Logged | undefined): string | undefined {
  if (!logged) return "has no entry in the log";
  if (!stored) return "was removed";
  if (Number(stored.at) !== logged.at) return `has another time than entry ${logged.entry} gives it`;
  if (logged.seal && logged.seal.entriesRevision !== stored.entriesRevision)
    return `points to another state of the directory and policy than entry ${logged.entry} gives it`;
}

/** Questions about the past go by the revisions' times, and every decision by the state that its revision points to. */
export async function checkRevisions(db: Database, chain: Chain): Promise<Fault[]> {
  const rows = await select<Revision>(db, () => "SELECT * FROM revision");
  const stored = new Map(rows.map((row) => [row.number, row]));
  return [...new Set([...stored.keys(), ...chain.revisions.keys()])].flatMap((number): Fault[] => {
    const what = disagreement(stored.get(number), chain.revisions.get(number));
    return what ? [{ entry: placeOfRevision(chain, number), kind: "revision", message: `Revision ${number} ${what}.` }] : [];
  });
}

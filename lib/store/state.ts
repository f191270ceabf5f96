import { cached } from "@/lib/engine/cached";
import type { World } from "@/lib/engine/model";
import { EMPTY_WORLD, keyOf, withPuts, type Put } from "@/lib/model/collections";
import { select, type Database } from "./statement";
import { collectionIn, entryFromRow, PENDING_TABLE, pendingFromRow, TABLES, type PendingChange, type StoredRow } from "./tables";

/** Everything but the business records, at one revision. It never changes. */
export interface State {
  /** The facts and the applied policy: what decides. */
  world: World;
  pending: ReadonlyMap<string, PendingChange>;
}

/** The world as it would be if everything pending were applied: what the editors show. */
export const editedWorld = cached(({ world, pending }: State): World => withPuts(world, pending.values()));

interface Difference {
  table: string;
  row: StoredRow;
  holds: boolean;
}

/** The row versions that hold at just one of two revisions; those that go come first. */
function differencesBetween(db: Database, from: number, to: number): Promise<Difference[]> {
  return select<Difference>(db, (bind) => {
    const [earlier, later] = [bind.integer(Math.min(from, to)), bind.integer(Math.max(from, to))];
    const current = [...Object.values(TABLES), PENDING_TABLE].map(
      ({ name }) =>
        `SELECT '${name}', row_to_json(current.*), ${from < to} FROM "${name}" current WHERE revision > ${earlier} AND revision <= ${later}`,
    );
    return `
      SELECT "table", "row", ${from < to} AS holds FROM entry_history WHERE since > ${earlier} AND since <= ${later} AND until > ${later}
      UNION ALL SELECT "table", "row", ${from > to} FROM entry_history WHERE since <= ${earlier} AND until > ${earlier} AND until <= ${later}
      UNION ALL ${current.join(" UNION ALL ")}
      ORDER BY holds`;
  });
}

async function move(db: Database, state: State, from: number, to: number): Promise<State> {
  const puts: Put[] = [];
  let pending: Map<string, PendingChange> | undefined;
  for (const { table, row, holds } of await differencesBetween(db, from, to)) {
    if (table === PENDING_TABLE.name) {
      const change = pendingFromRow(row);
      pending ??= new Map(state.pending);
      if (holds) pending.set(change.id, change);
      else pending.delete(change.id);
    } else {
      const collection = collectionIn(table);
      const entry = entryFromRow(collection, row);
      puts.push({ collection, key: keyOf(entry), entry: holds ? entry : undefined });
    }
  }
  return { world: withPuts(state.world, puts), pending: pending ?? state.pending };
}

const EMPTY: State = { world: EMPTY_WORLD, pending: new Map() };
const MOST_STATES = 8;

/**
 * The states of committed revisions. A revision never changes, so nothing here can go stale. A new state is reached from the
 * nearest known one, and shares all that they have in common.
 */
export class States {
  private readonly known = new Map<number, Promise<State>>();
  private generation?: string;

  constructor(private readonly db: Database) {}

  /** A restore replaces an unused store's tables, and with them what its revisions were, even under a running server. */
  belongTo(generation: string): void {
    if (generation !== this.generation) this.known.clear();
    this.generation = generation;
  }

  at(revision: number): Promise<State> {
    if (revision === 0) return Promise.resolve(EMPTY);
    const state = this.known.get(revision) ?? this.load(revision);
    this.known.delete(revision);
    this.known.set(revision, state);
    if (this.known.size > MOST_STATES) this.known.delete(this.known.keys().next().value!);
    return state;
  }

  private async load(revision: number): Promise<State> {
    const nearest = [...this.known.keys()].sort((a, b) => Math.abs(a - revision) - Math.abs(b - revision))[0] ?? 0;
    try {
      return await move(this.db, await (this.known.get(nearest) ?? EMPTY), nearest, revision);
    } catch (error) {
      this.known.delete(revision);
      throw error;
    }
  }
}

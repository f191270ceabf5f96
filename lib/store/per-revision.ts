import { forgetful } from "@/lib/engine/cached";
import type { Snapshot } from "./snapshot";
import type { State } from "./state";

export interface PerRevision<Value> {
  of(snapshot: Snapshot): Value;
  /** Counts what was put in. Past the budget, all is forgotten. */
  spend(amount: number): void;
}

/** Whether others can see what this snapshot sees. One within a transaction may yet be rolled back. */
export const isCommitted = ({ db, store }: Snapshot): boolean => db === store.db;

/** A place for what has been read of each committed revision. Such a revision never changes, so nothing in it can go stale. */
export function perRevision<Value>(budget: number, create: (snapshot: Snapshot) => Value): PerRevision<Value> {
  // The state tells the revisions of one store from those of another, and from those before a restore.
  const places = forgetful<State, Map<number, Value>>(budget, () => new Map());
  return {
    spend: places.spend,
    of(snapshot) {
      if (!isCommitted(snapshot)) return create(snapshot);
      const revisions = places.of(snapshot.state);
      let place = revisions.get(snapshot.revision);
      if (place === undefined) {
        revisions.set(snapshot.revision, (place = create(snapshot)));
        places.spend(budget / 1_000);
      }
      return place;
    },
  };
}

import { directoryEntity, isDirectoryType } from "@/lib/engine/entity";
import type { Entity, Situation } from "@/lib/engine/model";
import { loadWanted } from "./recent-records";
import type { Snapshot } from "./snapshot";

/** Not an Error: it is thrown often, and needs no stack. */
class NotLoaded {
  constructor(
    readonly type: string,
    readonly ids: readonly string[],
  ) {}
}

export function situationOf({ world, day, loaded }: Snapshot): Situation {
  const lookup = (type: string, ids: readonly string[]): Entity[] => {
    const known = loaded.get(type);
    // By far the most common call, and the only one in most decisions.
    const only = ids.length === 1 && known?.get(ids[0]!);
    if (only) return [only];
    if (isDirectoryType(type)) return ids.flatMap((id) => directoryEntity(world, type, id) ?? []);
    const found: Entity[] = [];
    for (const id of ids) {
      const entity = known?.get(id);
      if (entity === undefined) throw new NotLoaded(type, ids);
      if (entity) found.push(entity);
    }
    return found;
  };
  return { world, day, lookup };
}

/**
 * Runs the pure engine on a snapshot, once for each item. An answer that needs a record which is not loaded is started again
 * after one query has loaded what all the items were missing, so `answer` must have no effects.
 */
export async function decideEach<Item, Answer>(
  snapshot: Snapshot,
  items: readonly Item[],
  answer: (situation: Situation, item: Item) => Answer,
): Promise<Answer[]> {
  const situation = situationOf(snapshot);
  const answers = new Array<Answer>(items.length);
  for (let open = [...items.keys()]; open.length > 0;) {
    const missing: NotLoaded[] = [];
    open = open.filter((index) => {
      try {
        answers[index] = answer(situation, items[index]!);
        return false;
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        missing.push(error);
        return true;
      }
    });
    if (missing.length) await loadWanted(snapshot, missing);
  }
  return answers;
}

export const decide = async <Answer>(snapshot: Snapshot, answer: (situation: Situation) => Answer): Promise<Answer> =>
  (await decideEach(snapshot, [undefined], answer))[0] as Answer;

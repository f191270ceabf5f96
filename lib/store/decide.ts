import { indexBy } from "@/lib/engine/cached";
import { directoryEntity, isDirectoryType } from "@/lib/engine/entity";
import type { Entity, Situation } from "@/lib/engine/model";
import { loadRecords } from "./find-records";
import type { Snapshot } from "./snapshot";

/** Not an Error: it is thrown often, and needs no stack. */
class NotLoaded {
  constructor(
    readonly type: string,
    readonly ids: readonly string[],
  ) {}
}

function situationOf({ world, day, loaded }: Snapshot): Situation {
  const lookup = (type: string, ids: readonly string[]): Entity[] => {
    if (isDirectoryType(type)) return ids.flatMap((id) => directoryEntity(world, type, id) ?? []);
    const known = loaded.get(type);
    if (!ids.every((id) => known?.has(id))) throw new NotLoaded(type, ids);
    return ids.flatMap((id) => known!.get(id) ?? []);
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
    for (const [type, wants] of indexBy(missing, (each) => [each.type])) {
      await loadRecords(
        snapshot,
        type,
        wants.flatMap(({ ids }) => ids),
      );
    }
  }
  return answers;
}

export const decide = async <Answer>(snapshot: Snapshot, answer: (situation: Situation) => Answer): Promise<Answer> =>
  (await decideEach(snapshot, [undefined], answer))[0] as Answer;

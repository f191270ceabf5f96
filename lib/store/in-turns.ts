import { setImmediate } from "node:timers/promises";

/** Some milliseconds of reading or checking. */
export const ITEMS_IN_A_TURN = 1_000;

/** A loop that lets the process answer other requests now and then, so that a large write does not hold up decisions. */
export async function eachInTurns<Item>(items: Iterable<Item> = [], visit: (item: Item, index: number) => void): Promise<void> {
  let index = 0;
  for (const item of items) {
    visit(item, index);
    if (++index % ITEMS_IN_A_TURN === 0) await setImmediate();
  }
}

export async function filterInTurns<Item>(items: Iterable<Item>, isKept: (item: Item) => boolean): Promise<Item[]> {
  const kept: Item[] = [];
  await eachInTurns(items, (item) => isKept(item) && kept.push(item));
  return kept;
}

import { expect, test } from "vitest";
import { filterInTurns, ITEMS_IN_A_TURN } from "./in-turns";

test("other work runs in the middle of a long loop, and not of a short one", async () => {
  async function visitedAfterOtherWork(length: number) {
    let hasRun = false;
    setImmediate(() => (hasRun = true));
    return filterInTurns(Array(length).keys(), () => hasRun);
  }
  expect(await visitedAfterOtherWork(ITEMS_IN_A_TURN - 1)).toEqual([]);
  expect(await visitedAfterOtherWork(ITEMS_IN_A_TURN + 2)).toEqual([ITEMS_IN_A_TURN, ITEMS_IN_A_TURN + 1]);
});

import { expect, test } from "vitest";
import { inRounds } from "./in-rounds";

const turn = () => new Promise((resolve) => setImmediate(resolve));

function gate() {
  const rounds = [];
  const ask = inRounds((wants) => new Promise((resolve, reject) => rounds.push({ wants, resolve, reject })));
  return { rounds, ask };
}

test("those who ask together share a round, and whoever asks during one waits for the next", async () => {
  const { rounds, ask } = gate();
  const early = [ask("a"), ask("b")];
  while (rounds.length === 0) await turn();
  const late = [ask("c"), ask("d")];
  await turn().then(turn);
  expect(rounds.map(({ wants }) => wants)).toEqual([["a", "b"]]);

  rounds[0].resolve("old");
  while (rounds.length === 1) await turn();
  rounds[1].resolve("new");
  expect(await Promise.all([...early, ...late])).toEqual(["old", "old", "new", "new"]);
  expect(rounds[1].wants).toEqual(["c", "d"]);
});

test("a round that fails does not fail the next", async () => {
  const { rounds, ask } = gate();
  const first = ask("a");
  while (rounds.length === 0) await turn();
  const second = ask("b");
  rounds[0].reject(new Error("cut"));
  await expect(first).rejects.toThrow("cut");
  while (rounds.length === 1) await turn();
  rounds[1].resolve("fine");
  expect(await second).toBe("fine");
});

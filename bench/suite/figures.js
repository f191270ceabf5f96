// A figure is { work, unit, ambit, beside?: { name, value }, atMost?, atLeast?, note? }. With `beside`, the target is on
// the ratio of Ambit's value to that one; without, on the value itself.

export function judged(figure) {
  const { ambit, beside, atMost, atLeast } = figure;
  const ratio = beside && ambit / beside.value;
  const hasTarget = atMost !== undefined || atLeast !== undefined;
  const met = hasTarget ? (atLeast ?? -Infinity) <= (ratio ?? ambit) && (ratio ?? ambit) <= (atMost ?? Infinity) : undefined;
  return { ...figure, ratio, met };
}

const rounded = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

function cellsOf({ work, unit, ambit, beside, ratio, atMost, atLeast, met, note }) {
  const amount = (value) => `${rounded(value)} ${unit}`;
  const bound = (value) => (beside ? `${value}×` : amount(value));
  return [
    note ? `${work} (${note})` : work,
    amount(ambit),
    beside ? `${beside.name}: ${amount(beside.value)}` : "",
    beside ? `${rounded(ratio)}×` : "",
    met === undefined ? "" : `${atMost === undefined ? `≥ ${bound(atLeast)}` : `≤ ${bound(atMost)}`}: ${met ? "met" : "MISSED"}`,
  ];
}

/** Markdown, padded so that it also reads in a terminal. */
export function table(figures) {
  const rows = [["Work", "Ambit", "Beside", "Ratio", "Target"], ...figures.map(cellsOf)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`).join("\n");
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each side's median result. The sides take turns, so that a machine whose speed drifts treats them alike. */
export async function takingTurns(sides, { rounds = 7, warmUps = 1 } = {}) {
  const results = sides.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, side] of sides.entries()) {
      const result = await side(round);
      if (round >= 0) results[index].push(result);
    }
  }
  return results.map(median);
}

/** Makes a side whose result is the milliseconds that some work took. */
export const timed = (work) => async (round) => {
  const start = performance.now();
  await work(round);
  return performance.now() - start;
};

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const keepWhole = (base: unknown, edited: unknown, latest: unknown): unknown =>
  JSON.stringify(base) === JSON.stringify(edited) ? latest : edited;

/** The `latest` values, with what the user changed since `base` on top. A list is one value, and so is a condition (`when`). */
export function keepEdits(base: unknown, edited: unknown, latest: unknown): unknown {
  if (!isRecord(base) || !isRecord(edited) || !isRecord(latest)) return keepWhole(base, edited, latest);
  return Object.fromEntries(
    Object.keys({ ...latest, ...edited }).map((key) => [
      key,
      (key === "when" ? keepWhole : keepEdits)(base[key], edited[key], latest[key]),
    ]),
  );
}

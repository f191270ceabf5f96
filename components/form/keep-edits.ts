const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The `latest` values, with what the user changed since `base` on top. A list is one value: its rows are never mixed. */
export function keepEdits(base: unknown, edited: unknown, latest: unknown): unknown {
  if (!isRecord(base) || !isRecord(edited) || !isRecord(latest)) {
    return JSON.stringify(base) === JSON.stringify(edited) ? latest : edited;
  }
  return Object.fromEntries(
    Object.keys({ ...latest, ...edited }).map((key) => [key, keepEdits(base[key], edited[key], latest[key])]),
  );
}

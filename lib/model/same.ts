export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether two values are the same as JSON: the order of keys does not count, nor do keys without a value. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((value, index) => isSame(value, b[index]));
  return isObject(a) && isObject(b) && differingKeys(a, b).length === 0;
}

export function differingKeys(a: object, b: object): string[] {
  const own = (object: object, key: string): unknown => (Object.hasOwn(object, key) ? Reflect.get(object, key) : undefined);
  return Object.keys({ ...a, ...b }).filter((key) => !isSame(own(a, key), own(b, key)));
}

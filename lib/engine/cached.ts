/** Computes once for each object, and forgets with it. Only for objects that never change. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

/** What a map holds for a key, made and put there if need be. */
export function kept<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Like `cached`, for values that grow. Whoever adds to one says how much; past the budget, all of them are forgotten. */
export function forgetful<Key extends object, Value>(
  budget: number,
  create: (key: Key) => Value,
): { of(key: Key): Value; spend(amount: number): void } {
  let [values, spent] = [cached(create), 0];
  return {
    of: (key) => values(key),
    spend(amount) {
      if ((spent += amount) > budget) [values, spent] = [cached(create), 0];
    },
  };
}

/** Files each entry under each of its keys. */
export function indexBy<Entry>(entries: Iterable<Entry>, keysOf: (entry: Entry) => readonly string[]): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of keysOf(entry)) {
      const filed = index.get(key);
      if (filed) filed.push(entry);
      else index.set(key, [entry]);
    }
  }
  return index;
}

import type { Who } from "@/lib/engine/lifecycles/model";

/** As a picker's value: `public`, `owner`, or `group:ID` and the like. */
export const keyOfWho = (who: Who | ""): string =>
  typeof who === "string" ? who : Object.entries(who).flatMap(([kind, id]) => (id === undefined ? [] : `${kind}:${id}`))[0]!;

export function whoOfKey(key: string): Who | "" {
  const colon = key.indexOf(":");
  return colon < 0 ? (key as Who | "") : { [key.slice(0, colon)]: key.slice(colon + 1) };
}

import { isWrittenFor } from "@/lib/conditions/condition-choices";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Scope, World } from "@/lib/engine/model";
import { whenInWords } from "@/lib/privileges/cell-words";
import { usesOfScope, type ScopeUse } from "./scope-uses";

/** A scope has no type of its own. This is one that it is used for, or else could be. */
export const typeOfScope = (world: World, { id, when }: Scope): string =>
  usesOfScope(world, id).find(({ type }) => type !== undefined)?.type ??
  [...world.types.values()].find((type) => type.governedBy !== "permissions" && isWrittenFor(world, type.id, when))?.id ??
  "user";

export const meaningOf = (world: World, scope: Scope): string =>
  whenInWords({ world, type: typeOfScope(world, scope), exact: true }, scope.when);

/** "12 privilege tables and 2 scopes"; empty if there are none. */
export const usesInWords = (uses: readonly ScopeUse[]): string =>
  listInWords(
    [...indexBy(uses, ({ kind }) => [kind])].map(([kind, some]) => countInWords(some.length, uncapitalize(kind))),
    "and",
  );

import { check } from "@/lib/engine/decide";
import { GRANTED } from "@/lib/engine/lifecycles/access-rules";
import type { Grant } from "@/lib/engine/lifecycles/model";
import { isSame } from "@/lib/model/same";
import type { Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { decideEach } from "@/lib/store/decide";
import type { EntryEdit } from "./edits";

/** A person grants only in their own name and what they have. Removing or replacing a grant revokes it. */
export async function refusedGrants({ actor, before }: Change, edits: readonly EntryEdit[]): Promise<Problem[]> {
  const own = edits.filter(({ collection, implied }) => collection === "grants" && !implied);
  const problems = await decideEach(before, own, (situation, { entry, before: stored, path = [] }): Problem[] => {
    const [next, old] = [entry as Grant | undefined, stored as Grant | undefined];
    const may = (action: string, { type, record, accesses }: Grant): boolean =>
      check(situation, { person: actor.id, action, type, id: record, request: { [GRANTED]: accesses } });
    // A grant that does not exist answers like one that they may not revoke.
    if ((!next || (old && !isSame(old, next))) && !(old && may("revoke", old)))
      return [{ path, message: "Your accesses do not let you revoke this grant." }];
    if (!next) return [];
    if (next.grantor !== actor.id) return [{ path: [...path, "grantor"], message: "You can grant only in your own name." }];
    const message =
      "You can grant only on an object on which you have Grant, only what its state gives you, and never Grant itself.";
    return may("grant", next) ? [] : [{ path: [...path, "accesses"], message }];
  });
  return problems.flat();
}

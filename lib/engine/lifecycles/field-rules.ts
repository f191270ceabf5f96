import { valuesOf } from "../entity";
import type { PolicyKind } from "../policy-kind";
import { entryOf } from "../text";
import { ATTRIBUTE } from "./access-rules";
import { unless } from "./fields";

const SINGLE = ["lifecycle", "state", "owner", "lockedBy", "kind", "from", "to"];

/** What objects and relationships ask of the fields in a question. */
export const fieldRules: Pick<PolicyKind, "requestForChanges" | "checkProposal"> = {
  requestForChanges: (request, changed) => ({ ...request, [ATTRIBUTE]: [...(entryOf(request, ATTRIBUTE) ?? []), ...changed] }),
  // A test holds for some value, so an object sent in two states would get the accesses of both.
  checkProposal: (proposed) =>
    unless(
      "several-values",
      SINGLE.some((field) => valuesOf(proposed, field).length > 1),
    ),
};

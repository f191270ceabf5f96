import { forbiddenBy, type Asker } from "../asker";
import { all, not, onlyWhere, related, type Condition } from "../condition";
import type { PolicyKind } from "../policy-kind";
import { entryOf } from "../text";
import { inAttributeRules, inRule, rulesOn } from "./access-rules";
import type { Access } from "./accesses";
import { fieldRules } from "./field-rules";
import { is, isSet, unless } from "./fields";
import { hasAccess } from "./has-access";
import { OBJECT } from "./model";

/** The access that each action needs on either end, and whether the relationship must be frozen or must not be. */
const ACTIONS: Record<string, { from?: Access; to?: Access; frozen?: boolean }> = {
  show: {},
  connect: { from: "fromconnect", to: "toconnect" },
  disconnect: { from: "fromdisconnect", to: "todisconnect", frozen: false },
  freeze: { from: "freeze", to: "freeze", frozen: false },
  thaw: { from: "thaw", to: "thaw", frozen: true },
  changetype: { from: "changetype", to: "changetype", frozen: false },
  modify: { from: "modify", frozen: false },
};

function plan(asker: Asker, action: string): Condition {
  const needs = entryOf(ACTIONS, action);
  if (!needs) return forbiddenBy({ kind: "unknown", what: "action" });
  const type = asker.world.types.get(OBJECT)!;
  const onEnd = (end: "from" | "to", conditions: Condition[]): Condition => related("some", end, OBJECT, all(conditions));
  const hasOn = (end: "from" | "to"): Condition[] =>
    (["show", needs[end] ?? []] as const).flat().map((access) => hasAccess(asker, type, access));

  const accesses = [...new Set([needs.from ?? [], needs.to ?? []].flat())];
  const inRules = (accesses.length ? rulesOn(asker.world, "relationship") : []).map((rule) => {
    const isGiven = onEnd(
      "from",
      accesses.map((access) => inRule(asker, type, rule, access)),
    );
    return not(onlyWhere(is("kind", rule.name), not(isGiven)));
  });
  return all([
    onEnd("from", [...hasOn("from"), ...(action === "modify" ? inAttributeRules(asker, type, action) : [])]),
    onEnd("to", hasOn("to")),
    ...inRules,
    needs.frozen === undefined || (needs.frozen ? unless("not-frozen", not(isSet("frozen"))) : unless("frozen", isSet("frozen"))),
  ]);
}

/** Relationships: the accesses on both ends, narrowed by the rule for their kind. */
export const relationships: PolicyKind = {
  readAction: "show",
  writeAction: "modify",
  createAction: "connect",
  deleteAction: "disconnect",
  plan,
  ...fieldRules,
  actionsOf: () => Object.keys(ACTIONS),
};

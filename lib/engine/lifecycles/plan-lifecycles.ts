import { forbiddenBy } from "../asker";
import { all, any, because, not, onlyWhere } from "../condition";
import type { RecordType } from "../model";
import type { PolicyKind } from "../policy-kind";
import { inRule, rulesOn } from "./access-rules";
import { accessesFor } from "./accesses";
import { is, isAnyOf } from "./fields";
import { FORM, PROGRAM, RELATIONSHIP } from "./model";
import { objects } from "./plan-objects";
import { relationships } from "./plan-relationships";

/** Programs and forms live in the host application. Each is decided by the rule of its name alone. */
function byRuleAlone(on: "program" | "form"): PolicyKind {
  const actions = accessesFor(on);
  return {
    readAction: actions[0]!,
    writeAction: actions.at(-1)!,
    actionsOf: () => actions,
    plan(asker, action, type) {
      const access = actions.find((each) => each === action);
      if (!access) return forbiddenBy({ kind: "unknown", what: "action" });
      const rules = rulesOn(asker.world, on);
      return all([
        not(
          because(
            { kind: "no-rule" },
            not(
              isAnyOf(
                "id",
                rules.map(({ name }) => name),
              ),
            ),
          ),
        ),
        any(rules.map((rule) => onlyWhere(is("id", rule.name), inRule(asker, type, rule, access)))),
      ]);
    },
  };
}

const KINDS = new Map([
  [RELATIONSHIP, relationships],
  [PROGRAM, byRuleAlone("program")],
  [FORM, byRuleAlone("form")],
]);

/** Any other type that lifecycles govern is a type of objects. */
export const lifecycleKindOf = (type: RecordType): PolicyKind => KINDS.get(type.id) ?? objects;

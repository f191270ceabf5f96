import { forbiddenBy, type Asker } from "../asker";
import { all, any, because, not, onlyWhere, type Condition } from "../condition";
import type { RecordType } from "../model";
import type { PolicyKind } from "../policy-kind";
import { GRANTED, inAttributeRules, sent } from "./access-rules";
import { ACCESSES, isAccess, type Access } from "./accesses";
import { is, isAnyOf, isIn, isSet, lacks, unless } from "./fields";
import { hasAccess, hasByEntry, hasOnCreation } from "./has-access";
import { fieldRules } from "./field-rules";
import { awaitsSignature, isSigner } from "./signatures";

function planCreation(asker: Asker, type: RecordType): Condition {
  const inLaterState = [...asker.world.lifecycles.values()].map(({ id, states }) =>
    onlyWhere(is("lifecycle", id), not(is("state", "", states[0]!.id))),
  );
  const hasPast = any([
    ...inLaterState,
    not(is("owner", "", asker.person.id)),
    ...["signed", "rejected", "lockedBy"].map((field) => not(lacks(field))),
    isSet("overridden"),
  ]);
  return all([hasOnCreation(asker, type), unless("not-new", hasPast)]);
}

/** For each access that the request wants to pass on: the grantor has it by entry. */
const mayPassOn = (asker: Asker, type: RecordType): Condition[] =>
  sent(asker, GRANTED).map((access) =>
    isAccess(access) && access !== "grant"
      ? because({ kind: "access", access }, hasByEntry(asker, type, access))
      : unless("ungrantable", true),
  );

/** What an action needs beside `show`. Undefined for an action that objects do not have. */
function needsOf(asker: Asker, action: string, type: RecordType): Condition[] | undefined {
  const has = (...accesses: Access[]): Condition[] => accesses.map((access) => hasAccess(asker, type, access));
  const lifecycles = [...asker.world.lifecycles.values()];
  const isAt = (position: 0 | -1): Condition => any(lifecycles.map((each) => isIn(each, each.states.at(position)!)));
  const [isEnabled, isFree] = [unless("disabled", isSet("disabled")), unless("locked", not(is("lockedBy", "", asker.person.id)))];
  switch (action) {
    case "show":
      return [];
    case "read":
    case "modify":
      return [...has(action), ...inAttributeRules(asker, type, action)];
    case "promote":
      return [...has(action), unless("last-state", isAt(-1)), isEnabled, not(awaitsSignature(asker.world))];
    case "demote":
      return [...has(action), unless("first-state", isAt(0)), isEnabled];
    case "approve":
    case "reject":
    case "ignore":
      return [...has(action), ...isSigner(asker, type, action)];
    case "checkin":
      return [...has(action), isFree];
    case "lock": {
      const enforcing = lifecycles.flatMap(({ id, enforceLocking }) => (enforceLocking ? [id] : []));
      return [...has(action), isFree, unless("enforced-locking", isAnyOf("lifecycle", enforcing))];
    }
    case "unlock":
      return [unless("not-locked", lacks("lockedBy")), any([is("lockedBy", asker.person.id), ...has(action)])];
    case "edit-file":
      return [...has("checkin", "checkout", "lock"), isFree];
    case "delete-file":
      return [...has("delete", "read", "checkin"), isFree];
    case "grant":
      return [...has(action), ...mayPassOn(asker, type)];
    default:
      return isAccess(action) ? has(action) : undefined;
  }
}

function plan(asker: Asker, action: string, type: RecordType): Condition {
  if (action === "create") return planCreation(asker, type);
  const needs = needsOf(asker, action, type);
  return needs ? all([hasAccess(asker, type, "show"), ...needs]) : forbiddenBy({ kind: "unknown", what: "action" });
}

const FILE_ACTIONS = ["edit-file", "delete-file"] as const;

/** Objects: the entries of their state, capped by masks and widened by grants. */
export const objects: PolicyKind = {
  readAction: "show",
  writeAction: "modify",
  plan,
  ...fieldRules,
  actionsOf: () => [...ACCESSES, ...FILE_ACTIONS],
};

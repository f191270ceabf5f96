// Each peer as a function from an order to an answer. All that can be prepared is prepared, and is not timed.
import { createRequire } from "node:module";
import { createMongoAbility } from "@casl/ability";
import { ACTION, merged, PERSON, RULES } from "../suite/workload.js";

const require = createRequire(import.meta.url);
const { allowing, ranges, refusing } = merged(RULES);

function handWritten() {
  const setOf = (lists, field) => new Set(lists.find((list) => list.field === field).values);
  const [offices, units, types] = ["purchaseOffice", "enterpriseUnit", "orderType"].map((field) => setOf(allowing, field));
  const [refusedUnits, refusedTypes] = ["enterpriseUnit", "orderType"].map((field) => setOf(refusing, field));
  return ({ code, purchaseOffice, enterpriseUnit, orderType }) =>
    !refusedUnits.has(enterpriseUnit) &&
    !refusedTypes.has(orderType) &&
    (offices.has(purchaseOffice) ||
      units.has(enterpriseUnit) ||
      types.has(orderType) ||
      ranges.some(({ from, to }) => from <= code && code <= to));
}

/** CASL tries the last rule first, so the refusals come last, and the lists, which match most, just before them. */
function casl() {
  const rule = (field, test, inverted) => ({ action: ACTION, subject: "Order", conditions: { [field]: test }, inverted });
  const rules = [
    ...ranges.map(({ field, from, to }) => rule(field, { $gte: from, $lte: to })),
    ...allowing.map(({ field, values }) => rule(field, { $in: values })),
    ...refusing.map(({ field, values }) => rule(field, { $in: values }, true)),
  ];
  const ability = createMongoAbility(rules, { detectSubjectType: () => "Order" });
  return (order) => ability.can(ACTION, order);
}

/** One policy line for each merged rule, the first match deciding. */
async function casbin() {
  const { newEnforcer, newModelFromString } = require("casbin");
  const enforcer = await newEnforcer(
    newModelFromString(`
      [request_definition]
      r = sub, obj, act
      [policy_definition]
      p = sub, act, test, eft
      [policy_effect]
      e = priority(p.eft) || deny
      [matchers]
      m = r.sub == p.sub && r.act == p.act && passes(r.obj, p.test)`),
  );
  const among = ({ field, values }) =>
    (
      (set) => (order) =>
        set.has(order[field])
    )(new Set(values));
  const between =
    ({ field, from, to }) =>
    (order) =>
      from <= order[field] && order[field] <= to;
  const tests = [...refusing.map(among), ...allowing.map(among), ...ranges.map(between)];
  await enforcer.addFunction("passes", (order, test) => tests[test](order));
  await enforcer.addPolicies(tests.map((_, test) => [PERSON, ACTION, String(test), test < refusing.length ? "deny" : "allow"]));
  return (order) => enforcer.enforceSync(PERSON, order, ACTION);
}

/** Cedar does not order text, so it gets each code's number. */
function cedar() {
  const { preparsePolicySet, statefulIsAuthorized } = require("@cedar-policy/cedar-wasm/nodejs");
  const numberIn = (code) => Number(code.slice(3));
  const among = ({ field, values }) => `${JSON.stringify(values)}.contains(resource.${field})`;
  const between = ({ from, to }) => `(resource.number >= ${numberIn(from)} && resource.number <= ${numberIn(to)})`;
  const policy = (effect, tests) =>
    `${effect} (principal == User::"${PERSON}", action == Action::"${ACTION}", resource) when { ${tests.join(" || ")} };`;
  const policies = [policy("permit", [...allowing.map(among), ...ranges.map(between)]), policy("forbid", refusing.map(among))];
  preparsePolicySet("orders", { staticPolicies: policies.join("\n") });
  const [principal, action] = [
    { type: "User", id: PERSON },
    { type: "Action", id: ACTION },
  ];
  return ({ code, purchaseOffice, enterpriseUnit, orderType }) => {
    const resource = { type: "Order", id: code };
    const entities = [
      { uid: resource, attrs: { number: numberIn(code), purchaseOffice, enterpriseUnit, orderType }, parents: [] },
    ];
    const call = { principal, action, resource, context: {}, preparsedPolicySetId: "orders", entities };
    return statefulIsAuthorized(call).response.decision === "allow";
  };
}

export const PEERS = {
  "CASL, rules merged": casl(),
  casbin: await casbin(),
  "cedar-wasm": cedar(),
  "hand-written sets": handWritten(),
};

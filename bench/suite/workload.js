// One buyer with 40 rules, and 2,000 purchase orders. Every engine gets the same, in its own terms.
export const [PERSON, ACTION, TYPE, COMPANY] = ["bench-buyer", "view", "erp.purchase-order", "BENCH"];

const upTo = (length) => Array.from({ length }, (_, index) => index);
const codeOf = (number) => `BO-${String(number).padStart(5, "0")}`;

const FIELDS = { purchaseOffice: "OFFICE", enterpriseUnit: "UNIT", orderType: "TYPE" };

/** 30 equalities, 6 ranges of codes and 4 refusals. Another `shift` gives other values. */
export const rulesFor = (shift = 0) => [
  ...Object.entries(FIELDS).flatMap(([field, prefix]) => upTo(10).map((n) => ({ field, value: `${prefix}-${n * 6 + shift}` }))),
  ...upTo(6).map((n) => ({ field: "code", from: codeOf(n * 300 + shift), to: codeOf(n * 300 + shift + 49) })),
  ...["enterpriseUnit", "orderType"].flatMap((field) =>
    [1, 2].map((n) => ({ field, value: `${FIELDS[field]}-${n + shift}`, refuses: true })),
  ),
];

export const RULES = rulesFor();

/** The rules with the equalities on each field joined, which is how a careful user of any engine would write them. */
export function merged(rules) {
  const lists = (refuses) => {
    const byField = new Map();
    for (const rule of rules.filter((each) => each.value && Boolean(each.refuses) === refuses))
      byField.set(rule.field, [...(byField.get(rule.field) ?? []), rule.value]);
    return [...byField].map(([field, values]) => ({ field, values }));
  };
  return { allowing: lists(false), ranges: rules.filter((rule) => rule.from), refusing: lists(true) };
}

let seed = 7;
const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

/** They come through JSON, as they would from a database or a request. */
export const ORDERS = JSON.parse(
  JSON.stringify(
    upTo(2_000).map((number) => ({
      code: codeOf(number),
      company: COMPANY,
      ...Object.fromEntries(Object.entries(FIELDS).map(([field, prefix]) => [field, `${prefix}-${below(60)}`])),
    })),
  ),
);

const matches = ({ field, value, from, to }, order) =>
  value ? order[field] === value : from <= order[field] && order[field] <= to;

/** The right answers, rule by rule. */
export const EXPECTED = ORDERS.map((order) => {
  const matching = RULES.filter((rule) => matches(rule, order));
  return matching.length > 0 && !matching.some((rule) => rule.refuses);
});

export function expectAgreement(name, answers, expected = EXPECTED) {
  if (!expected.includes(true) || !expected.includes(false)) throw new Error("Answers that are all alike prove nothing.");
  const wrong = expected.findIndex((answer, index) => answers[index] !== answer);
  if (wrong >= 0)
    throw new Error(`${name} answers ${answers[wrong]} to question ${wrong}, and the rules say ${expected[wrong]}.`);
}

function holding(person, rules) {
  const written = rules.map(({ field, value, from, to, refuses }) => ({
    attribute: field === "code" ? "purchaseOrder" : field,
    ...(value ? { values: [value] } : { from, to }),
    level: refuses ? "none" : "view",
  }));
  return {
    people: [{ id: person, employee: true }],
    permissions: [{ id: person, kind: "role", process: "procurement", documents: [TYPE], rules: written }],
    authorizations: [{ person, permissions: [person] }],
  };
}

export const BUNDLE = {
  ambit: 1,
  ...holding(PERSON, RULES),
  companies: [{ id: COMPANY }],
  records: [
    ...upTo(60).map((n) => ({ type: "erp.department", id: `OFFICE-${n}` })),
    ...ORDERS.map(({ code, ...fields }) => ({ type: TYPE, id: code, fields })),
  ],
};

const others = upTo(100).map((n) => holding(`bench-other-${n}`, rulesFor(n + 1)));

/** A hundred times the rules, all of other people. */
export const OTHERS_BUNDLE = {
  ambit: 1,
  ...Object.fromEntries(Object.keys(others[0]).map((key) => [key, others.flatMap((each) => each[key])])),
};

// Times During a Period and Access Changes over a quarter of 400 revisions, on 2,000 people and 100,000 purchase orders:
// the use cases, without HTTP or rendering.
// node bench/period.js [FOLDER]     With a folder, the installation is kept there and used again.
import { report, upTo, withBench } from "./harness.js";

const [PEOPLE, ORDERS, GROUPS, OFFICES, REVISIONS] = [2_000, 100_000, 40, 50, 400];
const [START, DAY] = [Date.parse("2090-07-01T06:00:00Z"), 86_400_000];
const QUARTER = { from: "2090-07-01", to: "2090-09-30" };

const dayOf = (offset) => new Date(START + offset * DAY).toISOString().slice(0, 10);
const office = (index) => `D${index % OFFICES}`;
const membersOf = (group) => upTo(PEOPLE / GROUPS).map((index) => `E${index * GROUPS + group}`);

const order = (index) => ({
  type: "erp.purchase-order",
  id: `PO${index}`,
  fields: { company: "100", purchaseOffice: office(index), orderType: `T${index % 7}`, buyer: `E${index % PEOPLE}` },
});

const permission = (id, version, rules) => ({ id, version, kind: "role", process: "procurement", rules });
const ofType = (index) => [{ level: "modify", attribute: "orderType", values: [`T${index % 7}`] }];

const firm = () => ({
  settings: { timeZone: "Europe/Amsterdam" },
  companies: [{ id: "100" }],
  records: upTo(OFFICES).map((index) => ({ type: "erp.department", id: office(index) })),
  people: upTo(PEOPLE).map((index) => ({
    id: `E${index}`,
    employee: true,
    department: office(index),
    to: index % 25 === 24 ? dayOf(index % 89) : null,
  })),
  groups: upTo(GROUPS).map((index) => ({ id: `G${index}`, members: membersOf(index) })),
  permissions: [
    permission("BUYER", 1, [{ level: "view" }, { level: "modify", attribute: "purchaseOffice", own: true }]),
    ...upTo(GROUPS).map((index) => permission(`P${index}`, 1, ofType(index))),
  ],
  authorizations: upTo(GROUPS).map((index) => ({ group: `G${index}`, permissions: ["BUYER", `P${index}`] })),
});

/** Each revision does one of these, in turn. */
const CHANGES = [
  (step) => ({ mode: "merge", people: [{ id: `E${(step * 5) % PEOPLE}`, department: office(step) }] }),
  (step) => ({
    groups: [
      { id: `G${((step / 5) % GROUPS) | 0}`, members: [...new Set([...membersOf(((step / 5) % GROUPS) | 0), `E${step}`])] },
    ],
  }),
  (step) => ({ permissions: [permission(`P${((step / 5) % GROUPS) | 0}`, step, ofType(step))] }),
  (step) => ({
    authorizations: [
      { person: `E${step * 3}`, permissions: [{ id: "P0", from: dayOf((step / 5 + 2) | 0), to: dayOf((step / 5 + 9) | 0) }] },
    ],
  }),
  (step) => ({ records: upTo(20).map((index) => ({ ...order(index * step), fields: order(index * step + step).fields })) }),
];

await withBench(async ({ importBundle, duringPeriod, accessChanges }, operator, isNew) => {
  const at = (time) => (operator.store.clock = () => new Date(time));
  const load = (bundle) => importBundle(operator, { document: { ambit: 1, ...bundle }, apply: true });
  if (isNew) {
    await load(firm());
    await load({ records: upTo(ORDERS).map(order) });
    for (const step of upTo(REVISIONS)) {
      at(START + (step * 90 * DAY) / REVISIONS);
      await load(CHANGES[step % CHANGES.length](step));
    }
  }
  at(START + 100 * DAY);

  const type = "erp.purchase-order";
  const ask = (useCase, asked) => async () => (await useCase.show(operator, { ...QUARTER, ...asked })).statement.answer;
  await report("Who could modify an order", ask(duringPeriod, { type, record: "PO7" }));
  await report("Who could modify an order that moved 80 times", ask(duringPeriod, { type, record: "PO0" }));
  await report("Changes for an order", ask(accessChanges, { type, record: "PO7" }));
  await report("Changes for a person", ask(accessChanges, { person: "E25" }));
  await report("Changes for a group of 50", ask(accessChanges, { group: "G1" }));
});

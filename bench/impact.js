// Times the impact preview, the conflicts report and a copy of permissions, on 2,000 people and 100,000 purchase orders.
// node bench/impact.js [FOLDER]     With a folder, the installation is kept there and used again.
import { report, upTo, withBench } from "./harness.js";

const [PEOPLE, ORDERS, OFFICES, SUPPLIERS] = [2_000, 100_000, 50, 500];

const office = (index) => `D${index % OFFICES}`;
const everyone = upTo(PEOPLE).map((index) => `E${index}`);
const role = (id, process, version, rules) => ({ id, version, kind: "role", process, rules });
const own = (attribute, level) => ({ attribute, own: true, level });

const order = (index) => ({
  type: "erp.purchase-order",
  id: `PO${index}`,
  fields: {
    ...{ company: "100", purchaseOffice: office(index), orderType: `T${index % 7}` },
    ...{ buyer: `E${(index * 13) % PEOPLE}`, businessPartner: `S${index % 499}` },
  },
});

const firm = {
  people: everyone.map((id, index) => ({ id, employee: true, department: office(index) })),
  groups: [
    { id: "ALL", members: everyone },
    { id: "MASTER-DATA", members: everyone.slice(0, 100) },
  ],
  records: [
    ...upTo(OFFICES).map((index) => ({ type: "erp.department", id: office(index) })),
    ...upTo(SUPPLIERS).map((index) => ({ type: "erp.business-partner", id: `S${index}`, fields: { company: "100" } })),
    ...upTo(ORDERS).map(order),
  ],
  permissions: [
    role("BUYER", "procurement", 1, [own("purchaseOffice", "view")]),
    role("SUPPLIERS", "business-partner", 1, [{ level: "modify" }]),
  ],
  authorizations: [
    { group: "ALL", permissions: ["BUYER"] },
    { group: "MASTER-DATA", permissions: ["SUPPLIERS"] },
  ],
};

/** What the role that all 2,000 hold becomes. */
const CHANGES = {
  "by office": [own("purchaseOffice", "modify")],
  "by each person": [own("purchaseOffice", "view"), own("buyer", "modify")],
  "by each person and by a range of codes": [
    own("buyer", "modify"),
    { attribute: "purchaseOrder", from: "PO1", to: "PO5", level: "view" },
  ],
};

await withBench(
  async ({ importBundle, listImpact, listConflicts, previewCopy, copyPermissions, applyChanges }, operator, isNew) => {
    const write = (bundle, apply) => importBundle(operator, { document: { ambit: 1, ...bundle }, apply });
    if (isNew) await write(firm, true);
    const version = (await operator.store.db.permission.count({ where: { id: "BUYER" } })) + 1;

    for (const [label, rules] of Object.entries(CHANGES)) {
      // A new revision each time, as the last answer is kept.
      const prepare = (run) =>
        write({ permissions: [{ ...role("BUYER", "procurement", version, rules), description: `Run ${run}` }] });
      await report(`Impact of a role that goes ${label}`, async () => (await listImpact.show(operator, {})).statement.answer, {
        prepare,
      });
    }
    await applyChanges(operator);
    await report("Conflicts of duties", async () => (await listConflicts.show(operator, {})).statement.answer);

    const copy = { source: "group:MASTER-DATA", people: { list: everyone.slice(1_000) }, mode: "replace", apply: true };
    await report("Preview and copy to 1,000 people", async (run) => {
      const input = { ...copy, to: `${2100 + version}-01-0${run + 1}` };
      await copyPermissions(operator, { ...input, seen: (await previewCopy(operator, input)).fingerprint });
    });
  },
);

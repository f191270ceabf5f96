// A firm of eight companies, as it is on the day that it moves to Ambit. All of it follows from the scale and fixed seeds.
import { product } from "./product.js";

export const ORDER = "erp.purchase-order";
export const COMPANIES = ["100", "200", "300", "400", "500", "600", "700", "800"];
export const EUROPE = COMPANIES.slice(0, 6);

/** People whom history leaves as they are. The controller's access is broad, and the buyer's is narrow. */
export const PERSONAS = { administrator: "E00000", auditor: "E00001", controller: "E00002", buyer: "E00003" };

export const upTo = (length) => Array.from({ length }, (_, index) => index);
const numbered = (prefix, digits) => (index) => `${prefix}${String(index).padStart(digits, "0")}`;
export const [personId, officeId, orderId] = [numbered("E", 5), numbered("D", 3), numbered("PO", 7)];
const [supplierId, itemId] = [numbered("S", 4), numbered("I", 5)];

const FIRST_NAMES = "Ana Ben Chloé Dirk Elif Femke Goran Hana Ivo Jana Kofi Lena Marek Noor Omar Pia Rui Sanne Tomás Uma".split(
  " ",
);
const LAST_NAMES = "Adler Bakker Costa Dubois Eriksen Fischer García Horvat Ito Jansen Kaya Lind Moreau Novak Okafor".split(" ");
const GOODS = "Bearings Bolts Cables Castings Coatings Filters Gaskets Motors Pallets Pumps Sensors Valves".split(" ");
const ORDER_TYPES = ["STOCK", "STOCK", "STOCK", "DIRECT", "SERVICE", "PROJECT"];
export const STATUSES = ["Created", "Approved", "Sent", "Received", "Closed"];

export class Firm {
  constructor(scale) {
    const scaled = (count) => Math.round(count * scale);
    this.size = { people: scaled(10_000), permissions: scaled(1_000), records: scaled(1_000_000), revisions: scaled(10_000) };
    this.offices = COMPANIES.length * Math.ceil(25 * scale);
    [this.suppliers, this.items] = [scaled(4_800), scaled(20_000)];
    this.orders = this.size.records - this.offices - this.suppliers - this.items;
    /** How many there are on the first day. History adds the rest. */
    this.first = { people: scaled(9_500), permissions: scaled(600), orders: this.orders - scaled(30_000) };
  }

  companyOf = (index) => COMPANIES[index % COMPANIES.length];

  person(index) {
    const [first, last] = [FIRST_NAMES[index % FIRST_NAMES.length], LAST_NAMES[Math.floor(index / 7) % LAST_NAMES.length]];
    const id = personId(index);
    const roles = { [PERSONAS.administrator]: ["security-admin"], [PERSONAS.auditor]: ["auditor"] }[id] ?? [];
    const email = `${id.toLowerCase()}@example.com`;
    return { id, name: `${first} ${last}`, email, employee: true, department: officeId(index % this.offices), roles };
  }

  /** An order's buyer works in its office, and its supplier and items are of its company. One in a hundred is secret. */
  order(index) {
    const random = new product.Random(Math.imul(index + 1, 0x9e3779b1));
    const office = random.between(0, this.offices - 1);
    const among = (count, step) => (office % step) + step * random.between(0, Math.floor(count / step) - 1);
    const items = upTo(random.between(1, 3)).map(() => itemId(among(this.items, COMPANIES.length)));
    return {
      code: orderId(index),
      name: `${random.pick(GOODS)} for week ${random.between(1, 52)}`,
      company: this.companyOf(office),
      purchaseOffice: officeId(office),
      buyer: personId(among(this.first.people, this.offices)),
      orderType: random.chance(0.01) ? "SECRET" : random.pick(ORDER_TYPES),
      businessPartner: supplierId(among(this.suppliers, COMPANIES.length)),
      items: [...new Set(items)],
      date: new Date(Date.UTC(2020, 0, 1 + Math.floor((index / this.orders) * 2_000))).toISOString().slice(0, 10),
      status: random.pick(STATUSES),
      amount: random.amount(20, 90_000),
      currency: EUROPE.includes(this.companyOf(office)) ? "EUR" : "USD",
    };
  }

  /** The first orders as a CSV file. */
  ordersTable(count) {
    const pieces = [Buffer.from(`${Object.keys(this.order(0)).join()}\n`)];
    for (let start = 0; start < count; start += 10_000) {
      const rows = upTo(Math.min(10_000, count - start)).map((index) => this.order(start + index));
      pieces.push(Buffer.from(rows.map((row) => `${Object.values({ ...row, items: row.items.join(";") }).join()}\n`).join("")));
    }
    return Buffer.concat(pieces);
  }

  /** An exception for one person: another office, a few orders, or a run of them. */
  assignedRule(index) {
    const random = new product.Random(index);
    const start = random.between(0, this.first.orders - 500);
    const rule = [
      { attribute: "purchaseOffice", values: [officeId(random.between(0, this.offices - 1))], level: "view" },
      { attribute: "purchaseOrder", values: upTo(12).map((step) => orderId(start + step * 31)), level: "modify" },
      { attribute: "purchaseOrder", from: orderId(start), to: orderId(start + 400), level: "view" },
    ][index % 3];
    const id = `RULE-${index}`;
    return {
      permission: { id, kind: "assigned-rule", process: "procurement", rules: [rule] },
      authorization: { person: personId(10 + index * 9), permissions: [id] },
    };
  }

  officeRole(office, version = 1) {
    const rules = [
      { attribute: "purchaseOffice", values: [officeId(office)], level: version % 2 ? "modify" : "use" },
      { attribute: "orderType", values: ["SECRET"], level: "none" },
    ];
    return {
      id: `OFFICE-${officeId(office)}`,
      version,
      kind: "role",
      process: "procurement",
      companies: [this.companyOf(office)],
      rules,
    };
  }

  /** Everything but the orders. */
  get bundle() {
    const people = upTo(this.first.people).map((index) => this.person(index));
    const every = (step, rest) => people.filter((_, index) => index % step === rest).map(({ id }) => id);
    const role = (id, process, rules, companies) => ({ id, kind: "role", process, rules, companies });
    const secret = { attribute: "orderType", values: ["SECRET"], level: "none" };
    const roles = [
      role("OWN-ORDERS", "procurement", [{ attribute: "buyer", own: true, level: "modify" }]),
      role("CONTROLLER", "procurement", [{ level: "view" }, secret], { set: "EUROPE" }),
      ...COMPANIES.map((company) => role(`SUPPLIERS-${company}`, "business-partner", [{ level: "use" }], [company])),
      ...COMPANIES.map((company) => role(`ITEMS-${company}`, "item", [{ level: "use" }], [company])),
      ...upTo(this.offices).map((office) => this.officeRole(office)),
    ];
    const rules = upTo(this.first.permissions - roles.length).map((index) => this.assignedRule(roles.length + index));
    const groups = [
      { id: "CONTROLLERS", members: every(50, 2), permissions: ["CONTROLLER"] },
      ...COMPANIES.map((company, index) => ({
        ...{ id: `STAFF-${company}`, members: every(COMPANIES.length, index) },
        permissions: ["OWN-ORDERS", `SUPPLIERS-${company}`, `ITEMS-${company}`],
      })),
      ...upTo(this.offices).map((office) => ({
        ...{ id: `TEAM-${officeId(office)}`, members: every(this.offices, office) },
        permissions: [`OFFICE-${officeId(office)}`],
      })),
    ];
    const master = (type, id, name) => (index) => ({
      type,
      id: id(index),
      name: name(index),
      fields: { company: this.companyOf(index) },
    });
    return {
      ambit: 1,
      companies: COMPANIES.map((id) => ({ id, name: `Company ${id}` })),
      companySets: [{ id: "EUROPE", companies: EUROPE }],
      people,
      groups: groups.map(({ id, members }) => ({ id, members })),
      permissions: [...roles, ...rules.map(({ permission }) => permission)],
      authorizations: [
        ...groups.map(({ id, permissions }) => ({ group: id, permissions })),
        ...rules.map(({ authorization }) => authorization),
      ],
      records: [
        ...upTo(this.offices).map((index) => ({ type: "erp.department", id: officeId(index), name: `Purchasing ${index}` })),
        ...upTo(this.suppliers).map(
          master("erp.business-partner", supplierId, (index) => `${LAST_NAMES[index % 15]} Supply ${index}`),
        ),
        ...upTo(this.items).map(master("erp.item", itemId, (index) => `${GOODS[index % 12]} ${index}`)),
      ],
    };
  }
}

import type { Calendar } from "../calendar";
import { CUSTOMERS, userOf } from "./customers";

type Fields = Record<string, string | number | boolean | string[] | undefined>;

const shared = (type: string, code: string, name: string, fields: Fields) => ({
  type: `b2b.${type}`,
  id: code,
  code,
  name,
  fields,
});

const ROUTED_IN_SEQUENCE = { routing: "in sequence", escalationDays: 3, organizations: CUSTOMERS.map(({ id }) => id) };

/** What belongs to no organization. */
export const SHARED_RESOURCES = [
  shared("accounting-code-segment", "COST", "Cost center", { position: 1, length: 4, mandatory: true }),
  shared("accounting-code-segment", "ACCOUNT", "Expense account", { position: 2, length: 4, mandatory: true }),
  shared("commodity-code-segment", "FAMILY", "Product family", { position: 1, length: 2 }),
  shared("commodity-code-value", "14", "Valves and fittings", { segment: "FAMILY" }),
  shared("commodity-code-value", "15", "Pumps", { segment: "FAMILY" }),
  shared("commodity-code-value", "18", "Seals and gaskets", { segment: "FAMILY" }),
  shared("additional-field", "VESSEL", "Vessel or site", { appliesTo: "order", dataType: "text" }),
  shared("additional-field", "NEEDED", "Needed by", { appliesTo: "order line", dataType: "date", mandatory: true }),
  shared("system-unit-of-measure", "EA", "Each", { measures: "count", symbol: "ea" }),
  shared("system-unit-of-measure", "KG", "Kilogram", { measures: "weight", symbol: "kg" }),
  shared("system-unit-of-measure", "M", "Metre", { measures: "length", symbol: "m" }),
  shared("payment-term", "PREPAID", "Payment in advance", { netDays: 0 }),
  shared("payment-term", "NET14", "14 days net", { netDays: 14 }),
  shared("approval-model", "LINE", "Up the line", ROUTED_IN_SEQUENCE),
  shared("approval-model", "BOARD", "Any board member", { routing: "any one approver", organizations: ["ALPINE"] }),
];

/** Every customer has the same codes, as codes are unique only within an organization. */
export const customerResources = (calendar: Calendar): object[] =>
  CUSTOMERS.flatMap((customer, index) => {
    const { id: organization, address, phone, users } = customer;
    const idOf = (code: string): string => `${organization}/${code}`;
    const own = (type: string, code: string, name: string, fields: Fields = {}) => ({
      ...shared(type, code, name, { ...fields, organization }),
      id: idOf(code),
    });
    const [admin, buyer, approver] = [0, 1, 2].map((position) => userOf(customer, position));
    const currency = address.country === "United Kingdom" ? "GBP" : "EUR";
    const offered = organization === "ALPINE" ? ["HARBOR", "KESTREL"] : undefined;
    const order = (number: number, status: string, amount: string, opened: number) =>
      own("approval-case", `AC-${number}`, `Order ${number}`, {
        order: String(number),
        status,
        amount,
        currency,
        requestedBy: users[1],
        opened: calendar.workday(opened),
      });
    return [
      own("organizational-unit", "HQ", "Head office", { manager: admin, costCenter: "1000" }),
      own("organizational-unit", "OPS", "Operations", { parent: idOf("HQ"), manager: approver, costCenter: "2000" }),
      own("organizational-unit", "PUR", "Purchasing", { parent: idOf("OPS"), manager: buyer, costCenter: "2100" }),
      own("organizational-unit", "MNT", "Maintenance", { parent: idOf("OPS"), costCenter: "2200" }),
      own("organizational-unit", "FIN", "Finance", { parent: idOf("HQ"), manager: approver, costCenter: "3000" }),
      own("location", "MAIN", `${address.city} office`, { ...address, phone, purposes: ["office", "billing"] }),
      own("location", "DEPOT", `${address.city} depot`, {
        ...address,
        street: "Gate 4",
        contact: users[3],
        purposes: ["shipping"],
      }),
      own("accounting-code-value", "2100", "Purchasing", { segment: "COST" }),
      own("accounting-code-value", "4410", "Spare parts", { segment: "ACCOUNT" }),
      own("business-rule", "ORDER-LIMIT", "Highest order without approval", { kind: "rule", value: `${currency} 2,500` }),
      own("business-rule", "SHIP-TO", "Usual delivery address", {
        kind: "preference",
        value: `${address.city} depot`,
        owner: buyer,
      }),
      own("organization-unit-of-measure", "BOX", "Box of 24", { systemUnit: "EA", factor: 24 }),
      own("payment-type", "INVOICE", "Invoice"),
      own("payment-type", "CARD", "Card"),
      own("payment-type", "VISA", "Visa", { parent: idOf("CARD") }),
      own("payment-instrument", "P-CARD", "Purchasing card", {
        kind: "purchasing card",
        lastFour: `482${index}`,
        expires: calendar.day(500),
        owner: buyer,
      }),
      own("payment-instrument", "BANK", "Main account", { kind: "bank account", lastFour: `071${index}` }),
      own("payment-term", "NET30", "30 days net, 2% within 10", { netDays: 30, discountPercent: 2, discountDays: 10 }),
      own("payment-term", "NET60", "60 days net, for projects", { netDays: 60, owner: approver }),
      own("approval-matrix", "LARGE", offered ? "Joint projects" : "Large orders", {
        threshold: 10_000,
        currency,
        approvers: ["Unit manager", "Finance"],
        createdFor: offered,
      }),
      own("approval-delegation-table", "LEAVE", "Cover during leave", {
        approver: users[2],
        delegate: users[0],
        limit: 5_000,
        currency,
        validFrom: calendar.day(10),
        validTo: calendar.day(24),
      }),
      order(7_104 + 100 * index, "approved", "12480.00", -58),
      order(7_131 + 100 * index, "waiting", "3920.50", -46),
      own("shipping", "ROAD", "Road freight", {
        carrier: "Northline Freight",
        service: "Standard",
        transitDays: 3,
        incoterm: "DAP",
      }),
      own("shipping", "EXPRESS", "Express parcel", {
        carrier: "Swiftpost",
        service: "Next day",
        transitDays: 1,
        incoterm: "CPT",
      }),
    ];
  });

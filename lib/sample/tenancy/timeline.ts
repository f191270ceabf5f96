import { COMMAND_LINE, type Actor } from "@/lib/model/actor";
import { TENANCY_ADMIN, TENANCY_DEVELOPER, TENANCY_USER } from "@/lib/presets/tenancy";
import { importing, writing, type Timeline } from "../step";

const record = (type: string, id: string, name: string, fields: object = {}) => ({ type: `tenancy.${type}`, id, name, fields });

const user = (id: string, name: string, role: string, ...tenants: string[]) => ({
  id,
  name,
  email: `${name.toLowerCase().replace(" ", ".")}@standards.example.com`,
  roles: [role],
  tenants,
});

const USERS = [
  user("T0001", "Helen Adeyemi", TENANCY_ADMIN, "WATER"),
  user("T0002", "Marco Bianchi", TENANCY_USER, "WATER"),
  user("T0003", "Ritu Menon", TENANCY_USER, "WATER", "SHIPPING"),
  user("T0004", "Lars Eriksen", TENANCY_USER, "SHIPPING"),
  user("T0005", "Wei Zhang", TENANCY_DEVELOPER, "FARMING"),
];

const context = (id: string, name: string, tenants: string[], ...values: string[]) =>
  record("business-context", id, name, { tenants, values });

const bie = (id: string, name: string, owner: string, coreComponent: string, ...contexts: string[]) =>
  record("bie", id, name, { owner, coreComponent, contexts, version: "1.0" });

const RECORDS = [
  record("tenant", "WATER", "Water utilities", { description: "Drinking water and waste water companies." }),
  record("tenant", "SHIPPING", "Shipbuilding", { description: "Yards and their suppliers." }),
  record("tenant", "FARMING", "Agriculture", { description: "Growers and equipment dealers." }),
  record("context-category", "INDUSTRY", "Industry"),
  record("context-category", "PROCESS", "Business process"),
  record("context-scheme", "SECTORS", "Sectors", { category: "INDUSTRY", agency: "Pump trade association", version: "2" }),
  record("context-scheme", "STEPS", "Supply chain steps", {
    category: "PROCESS",
    agency: "Pump trade association",
    version: "1",
  }),
  ...["Water", "Marine", "Farming"].map((name) =>
    record("context-scheme-value", name.toUpperCase(), name, { scheme: "SECTORS" }),
  ),
  ...["Ordering", "Billing"].map((name) => record("context-scheme-value", name.toUpperCase(), name, { scheme: "STEPS" })),
  context("BC-01", "Water works purchasing", ["WATER"], "WATER", "ORDERING"),
  context("BC-02", "Yard purchasing", ["SHIPPING"], "MARINE", "ORDERING"),
  context("BC-03", "Electronic invoicing", ["WATER", "SHIPPING", "FARMING"], "BILLING"),
  context("BC-04", "Irrigation dealers", ["FARMING"], "FARMING", "ORDERING"),
  context("BC-05", "Pilot, not yet released", []),
  ...["Purchase order", "Invoice", "Shipment"].map((name, index) =>
    record("core-component", `CC-0${index + 1}`, name, { kind: "ASCCP", release: "10.8" }),
  ),
  bie("BIE-01", "Pump order for water works", "T0002", "CC-01", "BC-01"),
  bie("BIE-02", "Maintenance invoice", "T0002", "CC-02", "BC-01", "BC-03"),
  bie("BIE-03", "Spare parts shipment", "T0003", "CC-03", "BC-01", "BC-02"),
  bie("BIE-04", "Yard order", "T0004", "CC-01", "BC-02"),
  bie("BIE-05", "Dealer order", "T0005", "CC-01", "BC-04"),
];

const HELEN: Actor = { kind: "person", id: "T0001", name: "Helen Adeyemi" };

/** Three industries model their messages in one installation. The newest user still waits for a tenant. */
export const tenancyTimeline: Timeline = (calendar) => [
  importing(calendar.at(-150, "13:40"), COMMAND_LINE, "Imported three tenants with their users, contexts and BIEs", {
    people: USERS,
    records: RECORDS,
  }),
  writing(calendar.at(-12, "09:05"), HELEN, "record.create", "Created person Nadia Haddad", {
    people: [user("T0006", "Nadia Haddad", TENANCY_USER)],
  }),
];

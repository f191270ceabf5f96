/** Brindlemoor, an invented maker of pumps and valves. */

export const HOLDING = "100";

export const SITES = [
  { id: "NL", company: "110", name: "Pumps Netherlands", city: "Zwolle", unit: "PUMPS", area: "Benelux", currency: "EUR" },
  { id: "DE", company: "120", name: "Valves Germany", city: "Kassel", unit: "VALVES", area: "DACH", currency: "EUR" },
  { id: "PL", company: "130", name: "Castings Poland", city: "Opole", unit: "CASTINGS", area: "Central Europe", currency: "PLN" },
  { id: "UK", company: "200", name: "Service UK", city: "Leeds", unit: "SERVICE", area: "UK and Ireland", currency: "GBP" },
  { id: "US", company: "300", name: "Americas", city: "Dayton", unit: "AMERICAS", area: "North America", currency: "USD" },
] as const;

export type Site = (typeof SITES)[number];

export const COMPANIES = [
  { id: HOLDING, name: "Brindlemoor Holding (sample)" },
  ...SITES.map(({ company, name }) => ({ id: company, name: `Brindlemoor ${name}` })),
];

export const COMPANY_SETS = [
  { id: "EU", name: "European Union", companies: ["100", "110", "120", "130"] },
  { id: "FACTORIES", name: "Main factories", companies: ["110", "120", "130"] },
  { id: "OVERSEAS", name: "UK and Americas", companies: ["200", "300"] },
];

/** Every site has each of these, with ids such as PUR-NL. */
const OFFICES = [
  ["PUR", "Purchasing", "purchase-office"],
  ["SAL", "Sales", "sales-office"],
  ["PMO", "Project office", "project-management-office"],
  ["PRD", "Production", "production-department"],
  ["WHS", "Logistics", "warehouse-office"],
  ["ACC", "Accounting", "accounting-office"],
] as const;

/** The reorganisation: the purchase office in Duisburg becomes part of the one in Kassel. */
export const MERGER = { on: -270, closed: "PUR-DU", into: "PUR-DE" };

const department = (id: string, name: string, kind: string, enterpriseUnit: string) => ({
  type: "erp.department",
  id,
  name,
  fields: { kind, enterpriseUnit },
});

export const DEPARTMENTS = [
  ...SITES.flatMap(({ id, city, unit }) =>
    OFFICES.map(([prefix, name, kind]) => department(`${prefix}-${id}`, `${name} ${city}`, kind, unit)),
  ),
  department(MERGER.closed, "Purchasing Duisburg", "purchase-office", "VALVES"),
  department("IT", "Information technology", "staff-department", "GROUP"),
  department("AUDIT", "Internal audit", "staff-department", "GROUP"),
  department("BOARD", "Group management", "staff-department", "GROUP"),
  department("HR", "Human resources", "staff-department", "GROUP"),
];

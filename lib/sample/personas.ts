export interface Persona {
  /** The id of a person in the sample. */
  id: string;
  title: string;
  description: string;
}

/** Whom the demo's sign-in page offers. */
export const PERSONAS: readonly Persona[] = [
  { id: "E0001", title: "Security administrator", description: "Writes permissions, assigns them and applies them." },
  { id: "E0002", title: "Auditor", description: "Asks who could do what on a date, and why. Changes nothing." },
  { id: "E0003", title: "Buyer", description: "Works on the purchase orders of one purchase office." },
  { id: "E0004", title: "Project manager", description: "Runs his own projects, and views the others of his office." },
  { id: "E0005", title: "Warehouse clerk", description: "Receives and ships at one site, except in its bonded store." },
  { id: "E0006", title: "Controller", description: "Views the orders, projects and invoices of one enterprise unit." },
  {
    id: "U0001",
    title: "Organization admin",
    description: "Manages the users and price lists of a customer, Harbor Marine Supply.",
  },
  {
    id: "U0021",
    title: "Partner admin",
    description: "Gets the price lists that Harbor offers to her organization, code ALPINE.",
  },
  {
    id: "U0002",
    title: "Organization user",
    description: "Keeps his own profile and cards, and manages one unit and one group.",
  },
  { id: "U0100", title: "B2B superadmin", description: "Looks after all customer organizations, and what they share." },
  { id: "M0001", title: "Shop admin", description: "Runs one of three web shops: its catalog, its orders and its managers." },
  { id: "M0002", title: "Call centre agent", description: "Approves one shop's orders, and logs in for its customers." },
  { id: "T0001", title: "Tenancy admin", description: "Assigns users and business contexts to tenants." },
  { id: "T0002", title: "Tenant user", description: "Models messages (BIEs) in the contexts of his own tenant." },
  { id: "D0001", title: "Design engineer", description: "Drafts parts, grants access to them, and sends them for review." },
  { id: "D0002", title: "Release manager", description: "Signs and releases parts, and reads what they cost." },
];

import type { Actor } from "@/lib/model/actor";
import { ORGADMIN, SELFADMIN, SUPERADMIN } from "@/lib/presets/b2b/define";

export const OLIVIA = { kind: "person", id: "U0001", name: "Olivia Brandsma" } satisfies Actor;
export const STEFAN = { kind: "person", id: "U0100", name: "Stefan Kowalczyk" } satisfies Actor;

interface Customer {
  id: string;
  name: string;
  domain: string;
  address: { street: string; postalCode: string; city: string; country: string };
  taxNumber: string;
  phone: string;
  /** The first user's number. */
  first: number;
  /** The first is the organization's admin. The next two manage a unit and a group. */
  users: readonly string[];
}

/** The organizations that buy and resell through the manufacturer's portal. */
export const CUSTOMERS: readonly Customer[] = [
  {
    id: "HARBOR",
    name: "Harbor Marine Supply",
    domain: "harbor.example",
    address: { street: "Havenkade 48", postalCode: "3024 EA", city: "Rotterdam", country: "Netherlands" },
    taxNumber: "NL000099998B57",
    phone: "+31 10 555 0140",
    first: 1,
    users: [
      OLIVIA.name,
      "Mateo Silva",
      "Femke Jansen",
      "Idris Bello",
      "Hanna Virtanen",
      "Joost Dekker",
      "Priya Nair",
      "Lucas Meyer",
      "Zofia Wrona",
    ],
  },
  {
    id: "ALPINE",
    name: "Alpine Process Engineering",
    domain: "alpine.example",
    address: { street: "Werkstrasse 7", postalCode: "6020", city: "Innsbruck", country: "Austria" },
    taxNumber: "ATU99999999",
    phone: "+43 512 555 018",
    first: 21,
    users: ["Katrin Moser", "Florian Egger", "Selin Kaya", "Davide Conti", "Anna Leitner"],
  },
  {
    id: "KESTREL",
    name: "Kestrel Water Services",
    domain: "kestrel.example",
    address: { street: "12 Mill Race Lane", postalCode: "LS10 1AB", city: "Leeds", country: "United Kingdom" },
    taxNumber: "GB999999973",
    phone: "+44 113 496 0123",
    first: 41,
    users: ["Owen Whitlock", "Aisha Rahman", "Callum Reid", "Grace Osei"],
  },
];

/** The id of a customer's user, by their place in its list. */
export const userOf = ({ first }: Customer, position: number): string => `U${String(first + position).padStart(4, "0")}`;

const emailOf = (name: string, domain: string): string => `${name.toLowerCase().replace(" ", ".")}@${domain}`;

export const ORGANIZATIONS = CUSTOMERS.map(({ id, name, domain, address, taxNumber, phone }) => ({
  id,
  name,
  fields: { email: `purchasing@${domain}`, phone, website: `www.${domain}`, taxNumber, ...address },
}));

export const SUPERADMINS = [
  { id: STEFAN.id, name: STEFAN.name, email: emailOf(STEFAN.name, "example.com"), roles: [SUPERADMIN] },
];

export const USERS = CUSTOMERS.flatMap((customer) =>
  customer.users.map((name, position) => ({
    id: userOf(customer, position),
    name,
    email: emailOf(name, customer.domain),
    organization: customer.id,
    roles: position === 0 ? [ORGADMIN, SELFADMIN] : [SELFADMIN],
  })),
);

export const GROUPS = CUSTOMERS.flatMap((customer) => {
  const group = (name: string, manager: number, members: number[]) => ({
    id: `${customer.id}-${name.toUpperCase()}`,
    name,
    organization: customer.id,
    manager: userOf(customer, manager),
    members: members.filter((position) => position < customer.users.length).map((position) => userOf(customer, position)),
  });
  return [group("Requesters", 1, [1, 3, 4, 5, 7]), group("Approvers", 2, [0, 2, 6])];
});

import { importFile } from "@/lib/exchange/import-file";
import type { Caller } from "@/lib/guard/use-case";
import { listLines } from "../list-lines";

export const list = (id: string, organization: string, fields = {}, code = id) => ({
  ...{ type: "b2b.price-list", id, code, name: `List ${id}` },
  fields: { organization, currency: "EUR", status: "active", ...fields },
});

export const adjustment = (id: string, organization: string, kind: string, value: string, fields = {}) => ({
  ...{ type: "b2b.price-adjustment", id },
  fields: { organization, kind, value, ...fields },
});

/** Three organizations, each with an admin of its initial; a superadmin, a selfadmin and a security administrator. */
export const TRADERS = {
  organizations: [
    { id: "acme", name: "Acme Tools" },
    { id: "bolt", name: "Bolt Trading" },
    { id: "corex", name: "Corex Mining" },
  ],
  people: [
    { id: "ann", organization: "acme", roles: ["orgadmin"] },
    { id: "bob", organization: "bolt", roles: ["orgadmin"] },
    { id: "cat", organization: "corex", roles: ["orgadmin"] },
    { id: "root", roles: ["superadmin"] },
    { id: "user", organization: "acme", roles: ["selfadmin"] },
    { id: "sam", roles: ["security-admin"] },
  ],
};

export const importPrices = (caller: Caller, text: string, more = {}) =>
  importFile(caller, { as: "prices", file: { name: "prices.csv", bytes: Buffer.from(text) }, ...more });

/** Each line as the page shows it. */
export const linesOf = async (caller: Caller, id: string, more = {}) =>
  (await listLines.show(caller, { id, ...more })).listing.rows.map(({ cells }) => Object.values(cells).filter(Boolean).join(" "));

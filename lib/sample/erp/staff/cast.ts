import { INGRID, RAVI } from "../actors";
import { MERGER } from "../company";
import type { Member } from "./member";

const merged = {
  job: "Buyer",
  department: MERGER.closed,
  moves: { on: MERGER.on, job: "Buyer", department: MERGER.into },
} as const;

/** The personas, and everyone else whom the story names. */
export const CAST: readonly Member[] = [
  { id: INGRID.id, name: INGRID.name, job: "Security administrator", department: "IT" },
  { id: "E0002", name: "Thomas Wren", job: "Internal auditor", department: "AUDIT" },
  { id: "E0003", name: "Amara Okafor", job: "Buyer", department: "PUR-NL" },
  { id: "E0004", name: "Daniel Moreau", job: "Project manager", department: "PMO-NL" },
  { id: "E0005", name: "Yusuf Demir", job: "Warehouse clerk", department: "WHS-DE" },
  { id: "E0006", name: "Helen Castellano", job: "Controller", department: "ACC-DE" },
  { id: RAVI.id, name: RAVI.name, job: "Security administrator", department: "IT" },
  { id: "E0008", name: "Pieter Hoekstra", job: "Buyer", department: "PUR-NL" },
  { id: "E0009", name: "Gareth Pryce", job: "Buyer", department: "PUR-UK", leaves: -75, forgotten: true },
  { id: "E0010", name: "Noor Haddad", job: "Warehouse clerk", department: "WHS-NL", joins: -480, leaves: -390, deleted: -200 },
  {
    id: "E0011",
    name: "Sofia Lindqvist",
    job: "Buyer",
    department: "PUR-NL",
    moves: { on: -180, job: "Sales representative", department: "SAL-NL" },
  },
  { id: "E0012", name: "Jonas Brandt", ...merged },
  { id: "E0013", name: "Carolin Albrecht", ...merged },
  { id: "E0014", name: "Deniz Aksoy", ...merged },
  { id: "E0015", name: "Mei Tanaka", job: "Application support", department: "IT" },
  { id: "E0016", name: "Katarzyna Lis", job: "Buyer", department: "PUR-PL" },
  { id: "E0017", name: "Liam Gallagher", job: "Buyer", department: "PUR-UK" },
  { id: "E0018", name: "Marta Ferreira", job: "Sales representative", department: "SAL-UK" },
  { id: "E0019", name: "Samuel Adeyemi", job: "Accountant", department: "ACC-UK" },
  { id: "E0020", name: "Beatrix van Rijn", job: "Purchasing director", department: "BOARD" },
  { id: "E0021", name: "Anders Holmberg", job: "Finance director", department: "BOARD" },
  { id: "E0022", name: "Leila Farahani", job: "HR adviser", department: "HR" },
  { id: "E0023", name: "EDI interface", job: "System account", department: "IT" },
  { id: "E0024", name: "Release test account", job: "System account", department: "IT" },
  { id: "X0001", name: "Charlotte Dubois", job: "External auditor", external: true },
  { id: "X0002", name: "Viktor Halász", job: "Consultant", external: true, leaves: -420 },
  { id: "X0003", name: "Ioana Munteanu", job: "Agency worker", external: true, joins: -130 },
  { id: "X0004", name: "Tiago Nunes", job: "Agency worker", external: true, joins: -55 },
];

import type { TableColumn } from "../table";

export const PEOPLE_COLUMNS: TableColumn[] = [
  { id: "id", label: "Person", aliases: ["Employee no."], required: true },
  { id: "name", label: "Full name" },
  { id: "groups", label: "Groups", many: true },
  { id: "from", label: "From", kind: "date" },
  { id: "to", label: "To", kind: "date" },
  { id: "active", label: "Active", kind: "boolean" },
  { id: "limit", label: "Limit", kind: "number" },
  { id: "level", label: "Level", values: [{ value: "none", label: "No Permission", aliases: ["deny"] }] },
];

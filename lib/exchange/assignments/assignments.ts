import { humanize, LEVEL_LABELS, typeLabel, typePlural } from "@/lib/engine/labels";
import { LEVELS, type Level, type World } from "@/lib/engine/model";
import { ALIASES, PERSON_ALIASES } from "../tables/columns";
import type { TableKind } from "../tables/table-kind";
import { draftAssignments } from "./draft-assignments";
import { readAssignments } from "./read-assignments";
import { storedAssignments } from "./stored-assignments";

const LEVEL_ALIASES: Record<Level, string[]> = {
  none: ["no access", "deny"],
  view: ["read", "read only", "display"],
  use: [],
  modify: ["write", "edit"],
};

/** The access spreadsheet that a company already has. It becomes assigned rules. */
export const assignmentsTable = (world: World): TableKind => ({
  id: "assignments",
  label: "Assignments",
  href: "/authorizations",
  rights: [["update", "console.policy"]],
  columns: [
    { id: "person", label: "Person", aliases: ["employee", "email", ...PERSON_ALIASES], required: true },
    {
      id: "type",
      label: "Type",
      aliases: ["record type", "object type", "document", "document type"],
      required: true,
      values: [...world.types.values()]
        .filter(({ stored }) => stored)
        .map((type) => ({ value: type.id, label: typeLabel(type), aliases: [typePlural(type), humanize(type.id)] })),
    },
    { id: "record", label: "Record", aliases: ["code", "record id", "record code", "object", "data object"], required: true },
    {
      id: "level",
      label: "Level",
      aliases: ["access", "access level", "permission", "authorization level"],
      required: true,
      values: LEVELS.map((level) => ({ value: level, label: LEVEL_LABELS[level], aliases: LEVEL_ALIASES[level] })),
    },
    { id: "company", label: "Company", aliases: ALIASES.company },
    { id: "from", label: "From", aliases: ALIASES.from, kind: "date" },
    { id: "to", label: "To", aliases: ALIASES.to, kind: "date" },
  ],
  keys: ["person"],
  creates: ["employees", "records", "companies"].map((what) => ({ what, column: "record" })),
  toBundle: async (work) => draftAssignments(work, await readAssignments(work)),
  toRows: storedAssignments,
});

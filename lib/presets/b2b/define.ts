import type { FieldDefinition, PrivilegeRow, PrivilegeTable, RecordType } from "@/lib/engine/model";
import { table } from "../preset";

export const SUPERADMIN = "superadmin";
export const ORGADMIN = "orgadmin";
export const SELFADMIN = "selfadmin";

export const MAINTAIN = ["create", "read", "update", "delete"];

export type Rows = Record<string, PrivilegeRow>;

export const superadmin = (actions: string[], when?: PrivilegeRow["when"]): PrivilegeRow => row([SUPERADMIN], actions, when);
export const orgadmin = (actions: string[], when?: PrivilegeRow["when"]): PrivilegeRow => row([ORGADMIN], actions, when);
export const selfadmin = (actions: string[], when?: PrivilegeRow["when"]): PrivilegeRow => row([SELFADMIN], actions, when);

export const row = (roles: string[], actions: string[], when?: PrivilegeRow["when"]): PrivilegeRow => ({
  roles,
  actions,
  ...(when !== undefined && { when }),
});

/** Each organization maintains its own. */
export const KEPT_BY_ORGANIZATION: Rows = { superadmin: superadmin(MAINTAIN), orgadmin: orgadmin(MAINTAIN, "own-organization") };

/** Superadmins maintain one set, which every organization reads. */
export const KEPT_CENTRALLY: Rows = { superadmin: superadmin(MAINTAIN), orgadmin: orgadmin(["read"]) };

/** Each organization maintains its own, and also reads what others created for it. */
export const OFFERED_TO_OTHERS: Rows = {
  superadmin: superadmin(MAINTAIN),
  orgadmin: orgadmin(["create", "update", "delete"], "own-organization"),
  "orgadmin-read": orgadmin(["read"], "own-or-created-for"),
};

export const organization: FieldDefinition = { refers: "organization" };
export const owner: FieldDefinition = { refers: "user", needs: "use" };
export const description: FieldDefinition = {};

export const createdFor: FieldDefinition = {
  refers: "organization",
  many: true,
  readNeeds: "update",
  byCode: true,
  help: "These organizations can read it but not change it. None of them sees who else is listed.",
};

export const validity: RecordType["fields"] = { validFrom: { as: "date" }, validTo: { as: "date" } };

export const currency: FieldDefinition = { help: "A three-letter code, such as EUR." };

/** A kind of record, with the table of the same id that governs it. */
export interface Resource {
  type: RecordType;
  table: PrivilegeTable;
}

export const labelledTable = (id: string, type: string, label: string, rows: Rows): PrivilegeTable => ({
  ...table(id, type, rows),
  label,
});

interface Details extends Pick<RecordType, "fields"> {
  label: string;
  plural?: string;
  rows: Rows;
}

export function resource(name: string, { label, plural = `${label}s`, fields, rows }: Details): Resource {
  const id = `b2b.${name}`;
  return {
    type: { id, label, plural, governedBy: "privileges", stored: true, fields },
    table: labelledTable(id, id, plural, rows),
  };
}

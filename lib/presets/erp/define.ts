import type { FieldDefinition, Level, RecordType, Task } from "@/lib/engine/model";

type FieldSet = RecordType["fields"];

export const text: FieldDefinition = {};
export const texts: FieldDefinition = { many: true };
export const employee: FieldDefinition = { refers: "user" };
export const department: FieldDefinition = { refers: "erp.department" };

/** A secondary object: whoever adds it to a document must be allowed to use it. */
export const uses = (type: string): FieldDefinition => ({ refers: `erp.${type}`, needs: "use" });
export const usesMany = (type: string): FieldDefinition => ({ ...uses(type), many: true });

export const businessPartner = uses("business-partner");
export const businessPartners = usesMany("business-partner");
export const item = uses("item");
export const items = usesMany("item");
export const projects = usesMany("project");
export const pcsProjects = usesMany("pcs-project");
export const warehouses = usesMany("warehouse");
export const bookings: FieldSet = {
  ledgerAccounts: usesMany("ledger-account"),
  dimensions: usesMany("dimension"),
  glCodes: usesMany("gl-code"),
};

/** What helps a person to recognise a document. No rule reads these. */
export const dated: FieldSet = { date: { as: "date" }, status: text };
export const priced: FieldSet = { ...dated, amount: { as: "number" }, currency: text };

export const tasks = (level: Level, ...names: string[]): Record<string, Task> =>
  Object.fromEntries(names.map((name) => [name, { level }]));

/** `references` names the secondary objects on which the task needs a level too. */
export const task = (label: string, level: Level, references?: Task["references"]): Task => ({
  label,
  level,
  ...(references && { references }),
});

export const oneOf = (...values: string[]): FieldDefinition => ({ values });

interface Details extends Pick<RecordType, "label" | "plural" | "tasks"> {
  /** Fields that are no attribute. */
  other?: FieldSet;
}

interface DocumentDetails extends Details {
  /** The attribute that stands for the document's own code. */
  code: string;
  /** Fields that are each the attribute of the same name. */
  deciding?: FieldSet;
  /** Attributes that are read along references. */
  paths?: Record<string, string[]>;
}

/** A type that permissions of a process cover. */
export function document(
  process: string,
  name: string,
  { code, deciding = {}, paths, other, ...details }: DocumentDetails,
): RecordType {
  return {
    id: `erp.${name}`,
    ...details,
    governedBy: "permissions",
    stored: true,
    process,
    fields: { company: { required: true }, ...deciding, ...other },
    attributes: { [code]: ["code"], ...Object.fromEntries(Object.keys(deciding).map((field) => [field, [field]])), ...paths },
  };
}

/** A type that has the level of the record that it belongs to. */
export function follower(
  name: string,
  [field, followed]: [field: string, type: string],
  writeLevel: Level,
  { other, ...details }: Details,
): RecordType {
  return {
    id: `erp.${name}`,
    ...details,
    governedBy: "permissions",
    stored: true,
    follows: field,
    writeLevel,
    fields: { [field]: { refers: `erp.${followed}`, required: true }, ...other },
  };
}

/** A reference to a record's parent, whose attribute matches every ancestor's code. */
export const tree = (field: string, type: string): Pick<DocumentDetails, "other" | "paths"> => ({
  other: { [field]: { refers: `erp.${type}` } },
  paths: { [field]: [`${field}.${field}*.code`] },
});

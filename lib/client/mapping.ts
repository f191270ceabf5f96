import { UntranslatablePlan } from "./plan.js";

export const COLUMN_TYPES = ["text", "integer", "bigint", "number", "boolean", "date", "uuid"] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

/** Where the values of one of Ambit's fields are in your database. */
export interface FieldMapping {
  /** The column in SQL, or the scalar field in Prisma. */
  column?: string;
  /** Default: `text`. `number` is for numeric and floating-point columns. */
  type?: ColumnType;
  /** All that the column can hold, as for an enum. */
  values?: readonly string[];
  /** The column is an array, or the relation is a list. */
  many?: boolean;
  /** The column or the relation is never null. Prisma refuses to compare such a field with null, so it has to be told. */
  required?: boolean;
  /** Prisma only: you vouch that the column has this collation, which ranges of text need. */
  collation?: "C";
  /** The column is in rows that belong to the record: in SQL a table and its column with the record's id, in Prisma a list relation. */
  through?: { table: string; key: string } | string;
  /** The type, in the same mapping, of the records that the values name. Paths need it. */
  refers?: string;
  /** Prisma only: the relation that leads to those records. */
  relation?: string;
  /** In place of a column: what every record has. `null` for a field that you do not keep. */
  value?: string | number | boolean | readonly string[] | null;
}

export interface TypeMapping {
  /** SQL only. A schema goes before it, with a dot. */
  table?: string;
  /** By Ambit's name for the field; a text is short for `{ column }`. `id` is the column "id" unless it is given. */
  fields: Readonly<Record<string, string | FieldMapping>>;
}

/** By Ambit's id for the record type. */
export type Mapping = Readonly<Record<string, TypeMapping>>;

export interface Field extends FieldMapping {
  /** "ticket.owner", for messages. */
  label: string;
}

export function refuse(message: string): never {
  throw new UntranslatablePlan(message);
}

export const typeIn = (mapping: Mapping, type: string): TypeMapping =>
  (Object.hasOwn(mapping, type) && mapping[type]) || refuse(`The mapping has no type "${type}".`);

export const isMapped = (mapping: Mapping, type: string, name: string): boolean =>
  Object.hasOwn(typeIn(mapping, type).fields, name);

export function fieldIn(mapping: Mapping, type: string, name: string): Field {
  const label = `${type}.${name}`;
  const written = isMapped(mapping, type, name) ? typeIn(mapping, type).fields[name] : name === "id" ? name : undefined;
  if (!written) refuse(`The plan reads ${label}, which the mapping lacks.`);
  const field = typeof written === "string" ? { column: written } : written;
  if (field.type && !COLUMN_TYPES.includes(field.type)) refuse(`${label} has the unknown column type "${field.type}".`);
  return { ...field, label, required: name === "id" || field.required };
}

export const columnOf = ({ column, label }: Field): string => column ?? refuse(`The mapping gives ${label} no column.`);

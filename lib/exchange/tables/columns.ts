import { fieldLabel } from "@/lib/engine/labels";
import type { FieldDefinition, RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import type { TableColumn } from "@/lib/files/table";

const FREE = "fields.";

export const freeColumnId = (field: string): string => `${FREE}${field}`;

/** The name of a declared field has no dot, so the two kinds of column cannot be confused. */
export const fieldOfColumn = (id: string): string => (id.startsWith(FREE) ? id.slice(FREE.length) : id);

export const PERSON_ALIASES = [
  "person",
  "user",
  "user name",
  "login",
  "employee code",
  "staff number",
  "personnel number",
].concat(["employee", "person", "user"].flatMap((noun) => ["id", "number", "no", "nr"].map((word) => `${noun} ${word}`)));

/** What other systems and people call the usual fields. */
export const ALIASES: Record<string, string[]> = {
  name: ["description", "full name", "display name"],
  email: ["email address", "mail", "work email", "business email"],
  phone: ["telephone", "phone number", "tel", "mobile"],
  from: ["start", "start date", "valid from", "effective from", "effective date", "hire date"],
  to: ["end", "end date", "until", "valid to", "valid until", "expiry date", "leaving date"],
  company: ["company code", "company id", "company number", "company no"],
  organization: ["organisation", "org"],
  department: ["dept"],
  purchaseOffice: ["purchasing office", "buying office", "purchasing department"],
  employee: ["is employee"],
  businessPartner: ["supplier", "vendor", "customer", "partner"].flatMap((noun) =>
    ["", "name", "code", "id", "number", "no"].map((word) => `${noun} ${word}`.trim()),
  ),
  businessPartners: ["supplier", "suppliers", "vendors", "customers"],
  date: ["order date", "document date", "po date"],
  amount: ["total", "order amount", "net amount", "total amount", "order total", "order value", "net value"],
  unit: ["unit of measure", "uom"],
  quantity: ["qty"],
};

/** What people call a type in a header, besides its label: "PO number". */
export const SHORT_NOUNS: Record<string, string[]> = {
  "erp.purchase-order": ["po", "order"],
  "erp.sales-order": ["so", "order"],
  "erp.business-partner": ["supplier", "vendor"],
};

function columnOf(id: string, label: string, { as, many, values }: FieldDefinition, aliases: string[]): TableColumn {
  const kind = as === "email" ? undefined : as;
  return { id, label, aliases, kind, many, values: values?.map((value) => ({ value, label: value })) };
}

/** A column for each field that a type declares. `more` has further aliases, by field. */
export const fieldColumns = (type: RecordType, more: Record<string, string[]> = {}): TableColumn[] =>
  Object.entries(type.fields)
    .filter(([field]) => !IDENTITY_FIELDS.includes(field))
    .map(([field, definition]) => {
      const label = fieldLabel(type, field);
      return columnOf(field, label, definition, [
        ...(entryOf(ALIASES, field) ?? []),
        ...(entryOf(more, field) ?? []),
        ...(definition.many ? [label.replace(/s$/, "")] : []),
        ...(definition.refers ? [`${label} code`, `${label} id`, `${label} name`] : []),
      ]);
    });

export const nameColumn = (...nouns: string[]): TableColumn => ({
  id: "name",
  label: "Name",
  aliases: [...ALIASES.name!, ...nouns.flatMap((noun) => [`${noun} name`, `${noun} description`])],
});

/** The ways to head a column of something's codes: "Item", "Item no". */
export const codeAliases = (noun: string): string[] => [
  noun,
  ...["number", "no", "nr"],
  ...["code", "number", "no", "nr"].map((word) => `${noun} ${word}`),
];

export const freeColumn = (type: RecordType, field: string): TableColumn =>
  columnOf(freeColumnId(field), field, type.freeFields ?? {}, []);

/** The column for a header written `fields.NAME`. */
export function newFreeColumn(type: RecordType, header: string): TableColumn | undefined {
  const field = /^fields\s*\.\s*(.+)$/i.exec(header)?.[1];
  const isFree = field && field !== "__proto__" && !IDENTITY_FIELDS.includes(field) && !entryOf(type.fields, field);
  return isFree ? freeColumn(type, field) : undefined;
}

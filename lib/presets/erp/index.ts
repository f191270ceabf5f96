import type { Process, RecordType } from "@/lib/engine/model";
import type { Preset } from "../preset";
import { financeTypes } from "./finance";
import { inventoryTypes } from "./inventory";
import { itemDetailTypes } from "./item-details";
import { masterDataTypes } from "./master-data";
import { partnerDetailTypes } from "./partner-details";
import { productionTypes } from "./production";
import { projectTypes } from "./projects";
import { purchasingTypes } from "./purchasing";
import { salesTypes } from "./sales";

const types = [
  ...projectTypes,
  ...purchasingTypes,
  ...salesTypes,
  ...masterDataTypes,
  ...inventoryTypes,
  ...itemDetailTypes,
  ...partnerDetailTypes,
  ...productionTypes,
  ...financeTypes,
];

/** An attribute can be "of the employee" when it names a person, a department, or the unit that a department belongs to. */
function ownPath(type: RecordType, attribute: string): string | undefined {
  if (attribute === "enterpriseUnit") return "department.enterpriseUnit";
  const refers = type.fields[attribute]?.refers;
  return refers === "user" ? "id" : refers === "erp.department" ? "department" : undefined;
}

/** `borrowed` is a document of another process that this one covers too, with the attribute for its code. */
function defineProcess(id: string, label: string, borrowed?: { document: string; attribute: string }): Process {
  const documents = types.filter((type) => type.process === id);
  const attributes = documents.flatMap((type) =>
    Object.keys(type.attributes!).map((name) => [name, ownPath(type, name)] as const),
  );
  return {
    id,
    label,
    documents: [...(borrowed ? [borrowed.document] : []), ...documents.map((type) => type.id)],
    attributes: [...new Set([...attributes.map(([name]) => name), ...(borrowed ? [borrowed.attribute] : [])])],
    own: Object.fromEntries(attributes.flatMap(([name, path]) => (path ? [[name, path]] : []))),
  };
}

/** ERP data permissions: eleven processes and their record types. */
export const erp: Preset = {
  types,
  processes: [
    defineProcess("contract", "Contract"),
    defineProcess("project", "Project"),
    defineProcess("requisition", "Requisition"),
    defineProcess("procurement", "Procurement", { document: "erp.requisition", attribute: "requisition" }),
    defineProcess("sales", "Sales"),
    defineProcess("warehousing", "Warehousing"),
    defineProcess("item", "Item"),
    defineProcess("business-partner", "Business partner"),
    defineProcess("production", "Production"),
    defineProcess("financials", "Financials"),
    defineProcess("invoicing", "Invoicing"),
  ],
};

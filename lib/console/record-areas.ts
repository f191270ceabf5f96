import type { RecordType } from "@/lib/engine/model";

export interface RecordArea {
  label: string;
  /** What the ids of its types begin with. */
  prefix: string;
  /** The types that people open daily, in the sidebar's order. */
  daily: string[];
}

const area = (label: string, prefix: string, ...daily: string[]): RecordArea => ({
  label,
  prefix,
  daily: daily.map((name) => prefix + name),
});

const DAILY_IN_THE_ERP = [
  "purchase-order",
  "requisition",
  "sales-order",
  "project",
  "production-order",
  "warehouse-order",
  "invoice",
];

/** The sidebar's groups of record types. The last takes the ERP's types and a customer's own. */
export const RECORD_AREAS: readonly RecordArea[] = [
  area("Organization", "b2b.", "organizational-unit", "location", "payment-instrument", "payment-term", "approval-case"),
  area("Shops", "shop.", "order", "customer", "product", "category", "price", "promotion", "inventory", "shop"),
  area("Tenancy", "tenancy.", "tenant", "bie", "business-context"),
  area("Records", "", ...DAILY_IN_THE_ERP.map((name) => `erp.${name}`)),
];

export const areaOf = ({ id }: RecordType): RecordArea => RECORD_AREAS.find(({ prefix }) => id.startsWith(prefix))!;

const MOST_LISTED = 10;

/** Which of an area's types the sidebar lists. The others are left to the index and the palette. */
export function listedAmong({ daily }: RecordArea, types: readonly RecordType[]): RecordType[] {
  const first = daily.flatMap((id) => types.filter((type) => type.id === id));
  const all = [...new Set([...first, ...types])];
  return (
    [all, all.filter((type) => !type.follows || first.includes(type)), first].find(({ length }) => length <= MOST_LISTED) ?? []
  );
}

/** The types that the sidebar lists, in its order. */
export const listedTypes = (types: readonly RecordType[]): RecordType[] =>
  RECORD_AREAS.flatMap((each) =>
    listedAmong(
      each,
      types.filter((type) => areaOf(type) === each),
    ),
  );

import type { Condition } from "@/lib/engine/condition";
import { codeOf } from "@/lib/engine/entity";
import type { Entity, RecordType } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { compareNaturally, filterOf } from "@/lib/listing/list-rows";
import type { Cell, Column, Option } from "@/lib/listing/listing";
import { findRecords } from "@/lib/store/find-records";
import { isGeneratedId } from "./generated-id";
import { targetOf } from "./references";
import { isCompany, type ShownField } from "./shown-fields";
import { titleOf } from "./stored-type";

/** A column that is worked out, not stored. Its id begins with a star, which no field's name can. */
export interface DerivedColumn extends Column {
  cellsOf(entities: readonly Entity[]): Cell[] | Promise<Cell[]>;
  /** The records that one option of its filter stands for. */
  where?(option: string): Condition;
}

export const YES_OR_NO: Option[] = [
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/** There are few enough of these to pick from in a filter. */
const PICKED_TYPES = ["erp.department", "role"];

const MOST_USUAL_REFERENCES = 3;
const MOST_USUAL_FIELDS = 5;
const TELLING_FIELDS = ["status", "amount", "quantity", "hours", "date"];

export const companyOptions = ({ world }: Reading): Option[] =>
  [...world.companies.values()]
    .map(({ id, name }) => ({ value: id, label: name, note: name === id ? undefined : id }))
    .sort((a, b) => compareNaturally(a.value, b.value));

export const optionOf = (entity: Entity): Option => ({
  value: entity.id,
  label: titleOf(entity),
  note: titleOf(entity) === codeOf(entity) || isGeneratedId(codeOf(entity)) ? undefined : codeOf(entity),
});

/** What helps most to tell records apart: whose they are, and where they stand. */
export function usualFields({ world }: Reading, type: RecordType, fields: readonly ShownField[]): string[] {
  const others = fields.filter((field) => !isCompany(field) && field.name !== "code" && field.name !== "name");
  const single = others.filter(({ many }) => !many);
  // Under privilege tables it is often a list that says whose a record is, as a product's categories do.
  const lists = type.governedBy === "privileges" ? others.filter(({ many }) => many) : [];
  const references = others.filter((field) => field.refers && (!field.many || lists.includes(field)));
  const ranked = [
    ...single.filter(({ name }) => name === type.follows),
    ...references.slice(0, MOST_USUAL_REFERENCES),
    ...TELLING_FIELDS.flatMap((telling) => single.filter(({ name }) => name === telling)),
    ...single.filter(({ refers }) => !refers),
    ...(references.length + single.length < MOST_USUAL_REFERENCES + 1 ? lists : []),
  ];
  const chosen = [...new Set(ranked)].slice(0, MOST_USUAL_FIELDS).map(({ name }) => name);
  return ["code", "name", ...(world.companies.size > 1 ? ["company"] : []), ...chosen];
}

async function filterFor(reading: Reading, field: ShownField): Promise<Column["filter"]> {
  const { name, open, refers, values, as } = field;
  if (!open || name === "code" || name === "name" || as === "number") return undefined;
  if (isCompany(field)) return companyOptions(reading);
  if (as === "boolean") return YES_OR_NO;
  if (values) return filterOf(values);
  if (!refers || !PICKED_TYPES.includes(refers)) return "text";
  const where = (await targetOf(reading, refers)).named;
  return (await findRecords(reading, { type: refers, where }, { sort: { field: "name" } })).map(optionOf);
}

export const columnFor = async (reading: Reading, field: ShownField, usual: readonly string[]): Promise<Column> => ({
  id: field.name,
  label: field.label,
  sortable: field.open && !field.many,
  hidden: !usual.includes(field.name),
  look: field.as === "number" ? "number" : field.name === "code" || field.as === "date" ? "code" : undefined,
  filter: await filterFor(reading, field),
});

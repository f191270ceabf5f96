import { humanize, LEVEL_LABELS, listInWords, typePlural, uncapitalize } from "../labels";
import type { CompanySelection, Permission, RecordType, Rule, World } from "../model";
import { parsePath } from "../path";
import { entryOf } from "../text";
import { documentsOf } from "./rules";

export type Coverage = Pick<Permission, "process" | "documents">;

/** The covered types that a rule on this attribute can match. */
export const typesWith = (world: World, { process, documents }: Coverage, attribute?: string): RecordType[] =>
  (documents ?? documentsOf(world, process))
    .flatMap((id) => world.types.get(id) ?? [])
    .filter((type) => attribute === undefined || entryOf(type.attributes, attribute));

/** Where an attribute's values live: the type and field that its first path ends in. */
export function sourceOf(world: World, type: RecordType, attribute: string): { type: RecordType; field: string } | undefined {
  const path = parsePath(world.types, type.id, entryOf(type.attributes, attribute)?.[0] ?? "");
  if (typeof path === "string") return undefined;
  return { type: world.types.get(path.hops.at(-1)?.type ?? type.id)!, field: path.field };
}

const rangeInWords = ({ from, to }: { from?: string; to?: string }): string => {
  if (from) return to ? `from ${from} to ${to}` : `${from} or after`;
  return to ? `up to ${to}` : to === "" ? "blank" : "anything";
};

/** A rule as a sentence: "Modify purchase orders of the employee's own purchase office". */
export function ruleInWords(world: World, coverage: Coverage, rule: Rule): string {
  const verb = rule.level === "none" ? "No access to" : LEVEL_LABELS[rule.level];
  const matchable = typesWith(world, coverage, rule.attribute);
  const types = matchable.length ? matchable : typesWith(world, coverage);
  const plurals = types.map((type) => uncapitalize(typePlural(type)));
  const records =
    plurals.length > 3
      ? `${uncapitalize(world.processes.get(coverage.process)?.label ?? "")} documents`
      : listInWords(plurals, "and");
  if (types.length === 0) return `${verb} nothing, as no document is chosen`;
  if (rule.attribute === undefined) return `${verb} all ${records}`;

  const attribute = uncapitalize(humanize(rule.attribute));
  if (rule.own) {
    const isPerson = entryOf(world.processes.get(coverage.process)?.own, rule.attribute) === "id";
    return isPerson
      ? `${verb} ${records} whose ${attribute} is the employee`
      : `${verb} ${records} of the employee's own ${attribute}`;
  }
  const source = types[0] && sourceOf(world, types[0], rule.attribute);
  const namesPeople = source && entryOf(source.type.fields, source.field)?.refers === "user";
  const shown = (value: string): string => (value === "" ? "blank" : (namesPeople && world.people.get(value)?.name) || value);
  const values = rule.values ? listInWords(rule.values.map(shown), "or") || "in an empty list" : rangeInWords(rule);
  const isCode = types[0] && entryOf(types[0].attributes, rule.attribute)?.[0] === "code";
  return `${verb} ${records} whose ${isCode ? "code" : attribute} is ${values}`;
}

export function companiesInWords(companies: CompanySelection | undefined): string {
  if (!companies) return "All companies";
  if (Array.isArray(companies) && companies.length === 0) return "No companies";
  if (Array.isArray(companies)) return `${companies.length === 1 ? "Company" : "Companies"} ${listInWords(companies, "and")}`;
  return "set" in companies ? `Company set ${companies.set}` : `Companies ${rangeInWords(companies)}`;
}

import { cached, kept } from "../cached";
import { isAmong, isBetween, type Condition } from "../condition";
import type { CompanySelection, Permission, RecordType, Rule, World } from "../model";
import { pathOf, type Path } from "../path";
import { entryOf } from "../text";

/** Where the company and each attribute are read, seen from the record being decided. */
export interface Reader {
  company: Path;
  attribute(name: string): readonly Path[] | undefined;
}

const readers = cached<World, Map<RecordType, Reader>>(() => new Map());

export const readerOf = (world: World, type: RecordType): Reader =>
  kept(readers(world), type, () => {
    const known = new Map<string, Path[] | undefined>();
    return {
      company: pathOf(world, type.id, "company"),
      attribute: (name) => kept(known, name, () => entryOf(type.attributes, name)?.map((path) => pathOf(world, type.id, path))),
    };
  });

/** The types that a process's permissions can cover: those it ships with, and any that joined it. */
export function documentsOf(world: World, process: string): string[] {
  const joined = [...world.types.values()].filter((type) => type.process === process).map((type) => type.id);
  return [...new Set([...(world.processes.get(process)?.documents ?? []), ...joined])];
}

export function attributesOf(world: World, process: string): string[] {
  const { documents = [], attributes = [] } = world.processes.get(process) ?? {};
  const joined = documentsOf(world, process).filter((id) => !documents.includes(id));
  return [...new Set([...attributes, ...joined.flatMap((id) => Object.keys(world.types.get(id)?.attributes ?? {}))])];
}

export const coversType = (world: World, permission: Permission, type: RecordType): boolean =>
  permission.documents?.includes(type.id) ??
  (type.process === permission.process || (world.processes.get(permission.process)?.documents.includes(type.id) ?? false));

/** A list can be long, and many people hold it, so its set is built once for each way of reading it. */
const listTests = cached<readonly string[], Map<string, Condition>>(() => new Map());
const keyOfPaths = cached((paths: Path | readonly Path[]) => JSON.stringify(paths));

const isListed = (paths: Path | readonly Path[], list: readonly string[]): Condition =>
  kept(listTests(list), keyOfPaths(paths), () => isAmong([paths].flat(), list));

export function inCompanies(world: World, companies: CompanySelection | undefined, company: Path): Condition {
  if (!companies) return true;
  if (Array.isArray(companies)) return isListed(company, companies);
  if ("set" in companies) return isListed(company, world.companySets.get(companies.set)?.companies ?? []);
  return isBetween([company], companies.from, companies.to);
}

/** The records that a rule matches. `own` gives the person's values for a rule "of the employee". */
export function ruleCondition(rule: Rule, reader: Reader, own: (attribute: string) => readonly string[]): Condition {
  if (rule.attribute === undefined) return true;
  const paths = reader.attribute(rule.attribute);
  if (!paths) return false;
  if (rule.own) return isAmong(paths, own(rule.attribute));
  return rule.values ? isListed(paths, rule.values) : isBetween(paths, rule.from, rule.to);
}

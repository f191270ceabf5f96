import type { Bound, Expression, Test } from "@/lib/engine/model";
import type { Facts, RecordType, Thing, Value, Values, WrittenRecord } from "./written";

/** Fields, paths and conditions, in the reference model. */

export const own = <Entry>(table: Record<string, Entry> | undefined, key: string): Entry | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

export const typeOf = (facts: Facts, id: string | undefined): RecordType | undefined =>
  facts.types.find((type) => type.id === id);

const texts = (value: Value): string[] =>
  [...new Set([value].flat())].filter((each) => each !== null && each !== undefined && each !== "").map(String);

export const read = (thing: Thing, field: string): string[] => thing.fields.get(field) ?? [];

export function laidOver({ type, id, fields }: Thing, values: Values = {}): Thing {
  const all = new Map([...fields, ...Object.entries(values).map(([field, value]) => [field, texts(value)] as const)]);
  for (const field of ["code", "name"]) if (!all.get(field)?.length) all.set(field, [id]);
  return { type, id, fields: all.set("id", [id]) };
}

export const blankThing = (type: string, id: string): Thing => laidOver({ type, id, fields: new Map() });

export function writtenOf(facts: Facts, type: string): Omit<WrittenRecord, "type">[] {
  if (type === "user") return facts.people;
  if (type === "group") return facts.groups;
  if (type === "organization") return facts.organizations;
  if (type === "role") return facts.roles;
  return facts.records.filter((record) => record.type === type);
}

/** Saves reading a record's values as texts again and again. What is written never changes. */
const things = new WeakMap<object, Thing>();

export function find(facts: Facts, type: string, id: string): Thing | undefined {
  if (facts.proposed?.type === type && facts.proposed.id === id) return facts.proposed;
  const written = writtenOf(facts, type).find((entry) => entry.id === id);
  if (!written || things.has(written)) return written && things.get(written);
  const defaults = type === "user" ? { employee: false, disabled: false } : {};
  const screens = "screens" in written ? Object.keys(written.screens as object) : null;
  const thing = laidOver(blankThing(type, id), { ...defaults, ...written, screens, type: null, fields: null, ...written.fields });
  things.set(written, thing);
  return thing;
}

export function referred(facts: Facts, thing: Thing, field: string): Thing[] {
  const { refers } = own(typeOf(facts, thing.type)?.fields, field) ?? {};
  return refers ? read(thing, field).flatMap((id) => find(facts, refers, id) ?? []) : [];
}

export function follow(facts: Facts, start: Thing, path: string): string[] {
  const steps = path.split(".");
  const last = path.endsWith("*") ? "id" : steps.pop()!;
  let reached = [start];
  for (const field of steps) {
    if (!field.endsWith("*")) reached = reached.flatMap((thing) => referred(facts, thing, field));
    else {
      for (const thing of reached) {
        for (const next of referred(facts, thing, field.slice(0, -1)))
          if (!reached.some(({ id }) => id === next.id)) reached.push(next);
      }
    }
  }
  return reached.flatMap((thing) => read(thing, last));
}

export function isNumeric(facts: Facts, type: string | undefined, path: string): boolean {
  const [first, ...rest] = path.replaceAll("*", "").split(".");
  const field = own(typeOf(facts, type)?.fields, first!);
  return rest.length ? isNumeric(facts, field?.refers, rest.join(".")) : field?.as === "number";
}

/** The bytes of UTF-8 order as code points do. */
export const byCodePoint = (one: string, other: string): number => Buffer.compare(Buffer.from(one), Buffer.from(other));

export function inRange(values: string[], { from, to }: { from?: Bound; to?: Bound }, numeric = false): boolean {
  const atMost = (low: Bound, high: Bound): boolean =>
    numeric ? Number(low) <= Number(high) : byCodePoint(String(low), String(high)) <= 0;
  return (values.length || numeric ? values : [""]).some((value) => atMost(from ?? value, value) && atMost(value, to ?? value));
}

export const inList = (values: string[], list: string[]): boolean =>
  values.length ? values.some((value) => list.includes(value)) : list.includes("");

export const overlap = (some: string[], others: string[]): boolean => some.some((value) => others.includes(value));

const DEFAULTS = { timeZone: "UTC", enabled: true, defaultScreenLevel: "full", buyerOnRequisitionLine: false, multiTenant: true };

export const setting = (facts: Facts, name: string): string[] => texts(own({ ...DEFAULTS, ...facts.settings } as Values, name));

export interface Context {
  facts: Facts;
  person: Thing;
  thing: Thing;
  request?: Record<string, string[]>;
}

function passes({ facts, person, thing, request }: Context, test: Test): boolean {
  const [start, path] = test.field === undefined ? [person, test.person] : [thing, test.field];
  const sent = test.setting === undefined ? texts(own(request, test.request ?? "")) : setting(facts, test.setting);
  const stored = { ...facts, proposed: undefined };
  const values = path === undefined ? sent : follow(test.field === undefined ? stored : facts, start, path);
  if (test.blank !== undefined) return test.blank === (values.length === 0);
  if (Array.isArray(test.in)) return inList(values, test.in);
  if (test.in) return overlap(values, follow(stored, person, test.in.person));
  return inRange(values, test, path !== undefined && isNumeric(facts, start.type, path));
}

export function holds(context: Context, condition: Expression): boolean {
  if (typeof condition === "boolean") return condition;
  if (typeof condition === "string") return holds(context, context.facts.scopes.find(({ id }) => id === condition)!.when);
  if ("all" in condition) return condition.all.every((part) => holds(context, part));
  if ("any" in condition) return condition.any.some((part) => holds(context, part));
  if ("not" in condition) return !holds(context, condition.not);
  return passes(context, condition);
}

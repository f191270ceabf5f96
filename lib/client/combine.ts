import type { Field } from "./mapping.js";
import type { Match } from "./match.js";

/** A plan in the terms of a mapping. It has no paths and no rules about blanks left, and a constant only as the whole of it. */
export type Filter =
  | boolean
  | { op: "all" | "any"; of: Filter[] }
  | { op: "not"; of: Filter }
  | { op: "value"; field: Field; match: Match }
  | Across;

/** About the records of `type` that a field names; for `reaches`, in zero or more steps. */
interface Across {
  op: "some" | "every" | "reaches";
  field: Field;
  type: string;
  of: Filter;
}

type Op = "all" | "any";

export const not = (of: Filter): Filter => (typeof of === "boolean" ? !of : of.op === "not" ? of.of : { op: "not", of });

/** What a filter asks of a named record, and what it comes to where there is none. */
interface Hop {
  across: Across;
  asks: Filter;
  withoutAny: boolean;
}

/** Of a reference to several records, only "some passes this or that" and its opposite can be asked in one go. */
function hopIn(filter: Filter, op: Op): Hop | undefined {
  const withoutAny = typeof filter === "object" && filter.op === "not";
  const across = withoutAny ? filter.of : filter;
  if (typeof across !== "object" || across.op !== "some") return undefined;
  if ((across.field.many || across.field.through) && withoutAny === (op === "any")) return undefined;
  return { across, withoutAny, asks: withoutAny ? not(across.of) : across.of };
}

/** Each step across a reference is a join, and a hundred of them take a database minutes to plan. So tests share their step. */
function shareHops(op: Op, filters: readonly Filter[]): Filter[] {
  const others: Filter[] = [];
  const byField = new Map<string, Hop[]>();
  for (const filter of filters) {
    const hop = hopIn(filter, op);
    if (!hop) others.push(filter);
    else if (byField.has(hop.across.field.label)) byField.get(hop.across.field.label)!.push(hop);
    else byField.set(hop.across.field.label, [hop]);
  }
  const shared = [...byField.values()].map((hops): Filter => {
    const asks = combine(op, hops, (hop) => hop.asks);
    const withoutAny = combine(op, hops, (hop) => hop.withoutAny);
    const of = withoutAny ? not(asks) : asks;
    const some = of !== false && { ...hops[0]!.across, of };
    return withoutAny ? not(some) : some;
  });
  return [...others, ...shared];
}

/** It stops at the part that settles it, so what cannot matter needs no mapping. */
export function combine<Part>(op: Op, parts: readonly Part[], read: (part: Part) => Filter): Filter {
  const settling = op === "any";
  const filters: Filter[] = [];
  for (const part of parts) {
    const filter = read(part);
    if (filter === settling) return settling;
    for (const each of typeof filter === "object" && filter.op === op ? (filter.of as Filter[]) : [filter]) filters.push(each);
  }
  const shared = shareHops(op, filters);
  const of = shared.filter((filter) => typeof filter !== "boolean");
  return shared.includes(settling) ? settling : of.length > 1 ? { op, of } : (of[0] ?? !settling);
}

export const join = (op: Op, ...filters: Filter[]): Filter => combine(op, filters, (filter) => filter);

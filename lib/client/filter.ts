import { combine, join, not, type Filter } from "./combine.js";
import { fieldIn, isMapped, refuse, type Field, type Mapping } from "./mapping.js";
import { fitToColumn, passes, type Match } from "./match.js";
import type { Plan, PlanCondition } from "./plan.js";

/** The keys of each form of condition, in order. */
const FORMS = "all any not blank,field field,some every,field field,in field,from field,to field,from,to".split(" ");

const constantOf = ({ value }: Field): string[] | undefined =>
  value === undefined ? undefined : [value ?? []].flat().map(String).filter(Boolean);

/** Reads a plan through a mapping. What cannot be read exactly throws. */
export function filterOf(plan: Plan, mapping: Mapping): Filter {
  function across(op: "some" | "every", type: string, step: string, inner: (type: string) => Filter): Filter {
    const repeats = step.endsWith("*") && !isMapped(mapping, type, step);
    const field = fieldIn(mapping, type, repeats ? step.slice(0, -1) : step);
    if (constantOf(field)?.length === 0) return repeats ? inner(type) : op === "every";
    if (!field.refers || constantOf(field)) refuse(`The plan follows ${field.label}, so the mapping must say what it refers to.`);
    const of = inner(field.refers);
    if (repeats) return typeof of === "boolean" ? of : { op: "reaches", field, type, of };
    return op === "some" && of === false ? false : { op, field, type: field.refers, of };
  }

  const along = (type: string, [step, ...rest]: string[], inner: (type: string) => Filter): Filter =>
    step === undefined ? inner(type) : across("some", type, step, (next) => along(next, rest, inner));

  function onColumn(type: string, name: string, match: Match): Filter {
    const field = fieldIn(mapping, type, name);
    const constant = constantOf(field);
    if (constant) return constant.some((value) => passes(match, value));
    // A relation without a column of its own has the ids of its records for values.
    if (!field.column && field.refers) return across("some", type, name, (next) => onColumn(next, "id", match));
    const fitted = fitToColumn(match, field);
    return fitted && { op: "value", field, match: fitted };
  }

  /** A blank code or name is the record's id. */
  function onField(type: string, name: string, match: Match): Filter {
    if (name !== "code" && name !== "name") return onColumn(type, name, match);
    const isBlank = not(onColumn(type, name, { op: "present" }));
    return join("any", onColumn(type, name, match), isBlank && join("all", isBlank, onColumn(type, "id", match)));
  }

  function onPath(type: string, path: string, match: Match): Filter {
    const steps = (path.endsWith("*") ? `${path}.id` : path).split(".");
    return along(type, steps.slice(0, -1), (last) => onField(last, steps.at(-1)!, match));
  }

  function read(condition: PlanCondition, type: string): Filter {
    if (typeof condition === "boolean") return condition;
    const part = (each: PlanCondition): Filter => read(each, type);
    // A key that a later release adds could narrow the condition, so the form must be exactly a known one.
    const form = Object.entries(condition ?? {}).flatMap(([key, value]) => (value === undefined ? [] : key));
    if (!FORMS.includes(form.sort().join())) refuse(`This client cannot read the condition ${JSON.stringify(condition)}.`);
    if ("all" in condition) return combine("all", condition.all, part);
    if ("any" in condition) return combine("any", condition.any, part);
    if ("not" in condition) return not(part(condition.not));

    const steps = condition.field.split(".");
    const isBlank = (): Filter => not(onPath(type, condition.field, { op: "present" }));
    if ("blank" in condition) return condition.blank ? isBlank() : not(isBlank());
    if ("some" in condition) return along(type, steps, (next) => read(condition.some, next));
    if ("every" in condition) {
      const holdsOnAll = (last: string): Filter => across("every", last, steps.at(-1)!, (next) => read(condition.every, next));
      return not(along(type, steps.slice(0, -1), (last) => not(holdsOnAll(last))));
    }
    if ("in" in condition) {
      const values = condition.in.filter((value) => value !== "");
      return join("any", onPath(type, condition.field, { op: "in", values }), condition.in.includes("") && isBlank());
    }
    const numeric = typeof (condition.from ?? condition.to) === "number";
    const [from, to] = [condition.from?.toString() || undefined, condition.to?.toString()];
    if (from === undefined && to === undefined) return true;
    return join("any", onPath(type, condition.field, { op: "range", numeric, from, to }), !numeric && !from && isBlank());
  }

  return read(plan.condition, plan.type);
}

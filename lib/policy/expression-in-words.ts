import { endOfPath, endOfTest, idsHeldBy, isTest, type PathEnd } from "@/lib/conditions/parts";
import { fieldLabel, humanize, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Expression, Test, World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";

export type Vocabulary = Pick<World, "types" | "scopes">;

export interface Wording {
  /** The type of the record, for the labels of its fields. */
  type?: string;
  /** Calls the record "it", where space is short. */
  short?: boolean;
  /** The name of a record that a test lists by id. */
  nameOf?: (type: string, id: string) => string | undefined;
  /** How a scope reads. By default: its label and its id. */
  scopeInWords?: (id: string, negated: boolean) => string;
}

/** `carrier.shops` reads "carrier's shops", and `categories.parent*.shops` "categories' own or any parent's shops". */
function pathInWords({ types }: Vocabulary, start: string | undefined, path: string): string {
  let type = types.get(start ?? "");
  const steps = path
    .replace(/\*$/, "*.id")
    .split(".")
    .map((step) => {
      const field = step.replace(/\*$/, "");
      const label = uncapitalize(type ? fieldLabel(type, field) : humanize(field)) || "…";
      type = types.get(entryOf(type?.fields, field)?.refers ?? "");
      return step === field ? label : `own or any ${label}`;
    });
  return steps.reduce((owner, step) => `${owner}${owner.endsWith("s") ? "'" : "'s"} ${step}`);
}

function subjectInWords(vocabulary: Vocabulary, { field, person, setting, request = "" }: Test, wording: Wording): string {
  if (field === "id") return wording.short ? "it" : "the record";
  if (field !== undefined) return `${wording.short ? "its" : "the record's"} ${pathInWords(vocabulary, wording.type, field)}`;
  if (person !== undefined) return `the person's ${pathInWords(vocabulary, "user", person)}`;
  return `${setting === undefined ? "the request's" : "the setting"} ${pathInWords(vocabulary, undefined, setting ?? request)}`;
}

const holdsMany = (end?: PathEnd): boolean => entryOf(end?.type.fields, end?.field ?? "")?.many === true;

/** A test of a yes-or-no field or setting for one of the two. Being marked as not so differs from not being marked. */
function flagInWords(vocabulary: Vocabulary, test: Test, negated: boolean, wording: Wording): string | undefined {
  const [value, other] = Array.isArray(test.in) ? test.in : [];
  if (other !== undefined || (value !== "true" && value !== "false")) return undefined;
  const is = negated ? "is not" : "is";
  if (test.setting !== undefined) return `${subjectInWords(vocabulary, test, wording)} ${is} ${value === "true" ? "on" : "off"}`;
  const end = endOfTest(vocabulary.types, wording.type, test);
  if (!end || entryOf(end.type.fields, end.field)?.as !== "boolean") return undefined;
  const owner = (test.field ?? test.person)!.split(".").slice(0, -1).join(".");
  const subject =
    test.field !== undefined
      ? subjectInWords(vocabulary, { field: owner || "id" }, wording)
      : owner
        ? subjectInWords(vocabulary, { person: owner }, wording)
        : "the person";
  return `${subject} ${is} marked as ${value === "true" ? "" : "not "}"${fieldLabel(end.type, end.field)}"`;
}

function testInWords(vocabulary: Vocabulary, test: Test, negated: boolean, wording: Wording): string {
  const flag = flagInWords(vocabulary, test, negated, wording);
  if (flag) return flag;
  const end = endOfTest(vocabulary.types, wording.type, test);
  const isPositive = negated === (test.blank === false);
  const subject = subjectInWords(vocabulary, test, wording);
  const is = `${subject} ${holdsMany(end) ? "are" : "is"}${isPositive ? "" : " not"}`;
  const has = holdsMany(end) ? `${subject} ${isPositive ? "include" : "do not include"}` : is;
  if (test.blank !== undefined) return `${is} blank`;
  if (Array.isArray(test.in)) {
    const named = end && idsHeldBy(end);
    const values = test.in.map((value) => (value === "" ? "blank" : `"${(named && wording.nameOf?.(named, value)) ?? value}"`));
    return values.length ? `${has} ${listInWords(values, "or", Infinity)}` : `${is} in an empty list`;
  }
  if (test.in?.person === "id") return `${has} the person`;
  if (test.in) {
    const oneOf = holdsMany(endOfPath(vocabulary.types, "user", test.in.person)) ? "one of " : "";
    return `${has} ${oneOf}the person's ${pathInWords(vocabulary, "user", test.in.person)}`;
  }
  // For a setting or the request, 9 and "9" are ordered differently.
  const isUntyped = test.field === undefined && test.person === undefined;
  const [from, to] = [test.from, test.to].map((bound) =>
    bound === "" ? "blank" : isUntyped && typeof bound === "string" ? `"${bound}"` : bound,
  );
  const lies = holdsMany(end) ? `${has} one that is` : is;
  if (from === undefined) return `${lies} at most ${to ?? "…"}`;
  return to === undefined ? `${lies} at least ${from}` : `${lies} from ${from} to ${to}`;
}

function scopeInFull({ scopes }: Vocabulary, id: string, negated: boolean): string {
  const label = scopes.get(id)?.label;
  return `the scope ${label ? `"${label}" (${id})` : id || "…"} ${negated ? "does not hold" : "holds"}`;
}

/** A condition as a clause. Nothing is left out, so two conditions that differ in effect never read the same. */
export function expressionInWords(vocabulary: Vocabulary, root: Expression, wording: Wording = {}): string {
  const { scopeInWords = (id, negated) => scopeInFull(vocabulary, id, negated) } = wording;
  function inWords(expression: Expression, nested: boolean): string {
    if (typeof expression === "boolean") return expression ? "always" : "never";
    if (typeof expression === "string") return scopeInWords(expression, false);
    if (isTest(expression)) return testInWords(vocabulary, expression, false, wording);
    if ("not" in expression) {
      const inner = expression.not;
      if (typeof inner === "string") return scopeInWords(inner, true);
      return isTest(inner) ? testInWords(vocabulary, inner, true, wording) : `not (${inWords(inner, false)})`;
    }
    const [parts, conjunction] = "all" in expression ? [expression.all, " and "] : [expression.any, " or "];
    if (parts.length < 2) return inWords(parts[0] ?? "all" in expression, nested);
    const words = parts.map((part) => inWords(part, true)).join(conjunction);
    return nested ? `(${words})` : words;
  }
  return inWords(root, false);
}

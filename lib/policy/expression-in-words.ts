import { endOfTest, idsHeldBy, isTest } from "@/lib/conditions/parts";
import { fieldLabel, humanize, listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Expression, Test, World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";

export type Vocabulary = Pick<World, "types" | "scopes">;

export interface Wording {
  /** The type of the record, for the labels of its fields. */
  type?: string;
  /** The name of a record that a test lists by id. */
  nameOf?: (type: string, id: string) => string | undefined;
  /** How a scope reads. By default: its label and its id. */
  scopeInWords?: (id: string, negated: boolean) => string;
}

/** `carrier.shops` reads "carrier's shops", and `categories.parent*.shops` "categories' parent (at any depth)'s shops". */
function pathInWords({ types }: Vocabulary, start: string | undefined, path: string): string {
  let type = types.get(start ?? "");
  const steps = path.split(".").map((step) => {
    const field = step.replace(/\*$/, "");
    const label = uncapitalize(type ? fieldLabel(type, field) : humanize(field)) || "…";
    type = types.get(entryOf(type?.fields, field)?.refers ?? "");
    return step === field ? label : `${label} (at any depth)`;
  });
  return steps.reduce((owner, step) => `${owner}${owner.endsWith("s") ? "'" : "'s"} ${step}`);
}

function subjectInWords(vocabulary: Vocabulary, { field, person, setting, request = "" }: Test, type?: string): string {
  if (field !== undefined) return `the record's ${pathInWords(vocabulary, type, field)}`;
  if (person !== undefined) return `the person's ${pathInWords(vocabulary, "user", person)}`;
  return `${setting === undefined ? "the request's" : "the setting"} ${pathInWords(vocabulary, undefined, setting ?? request)}`;
}

function testInWords(vocabulary: Vocabulary, test: Test, negated: boolean, { type, nameOf }: Wording): string {
  const is = `${subjectInWords(vocabulary, test, type)} ${negated === (test.blank === false) ? "is" : "is not"}`;
  if (test.blank !== undefined) return `${is} blank`;
  if (Array.isArray(test.in)) {
    const end = nameOf && endOfTest(vocabulary.types, type, test);
    const named = end && idsHeldBy(end);
    const values = test.in.map((value) => (value === "" ? "blank" : `"${(named && nameOf?.(named, value)) ?? value}"`));
    return `${is} ${values.length ? listInWords(values, "or", Infinity) : "in an empty list"}`;
  }
  if (test.in) return `${is} the person's ${pathInWords(vocabulary, "user", test.in.person)}`;
  const [from, to] = [test.from, test.to].map((bound) => (bound === "" ? "blank" : bound));
  if (from === undefined) return `${is} at most ${to ?? "…"}`;
  return to === undefined ? `${is} at least ${from}` : `${is} from ${from} to ${to}`;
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

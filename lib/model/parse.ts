import type { z } from "zod";
import { listInWords } from "@/lib/engine/labels";
import { LIMITS } from "@/lib/limits";
import { refuseProblems, stopAtManyProblems, type Problem } from "@/lib/refusal";

type Path = NonNullable<Problem["path"]>;

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "keys with values",
  record: "keys with values",
};

const shown = (value: unknown): string =>
  Array.isArray(value)
    ? "a list"
    : typeof value === "object" && value
      ? KINDS.object!
      : String(JSON.stringify(value)).slice(0, 60);

const inWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined || issue.input === null || issue.input === "") return "This is required.";
  switch (issue.code) {
    case "invalid_type":
      return `Expected ${KINDS[issue.expected] ?? issue.expected}, not ${shown(issue.input)}.`;
    case "invalid_value":
      return `Expected ${listInWords(issue.values.map(String), "or", 12)}, not ${shown(issue.input)}.`;
    case "invalid_union":
      return `This cannot be ${shown(issue.input)}.`;
    case "too_big":
      return `This can ${issue.origin === "array" ? "hold" : "be"} ${issue.maximum.toLocaleString("en")}${issue.origin === "string" ? " characters long" : ""} at most.`;
    case "too_small":
      return issue.origin === "array" ? "Give at least one." : `This must be at least ${issue.minimum}.`;
    default:
      return undefined;
  }
};

const isOtherKind = ({ code, path }: z.core.$ZodIssue): boolean => code === "invalid_type" && path.length === 0;

function problemsOf(issues: readonly z.core.$ZodIssue[], base: Path): Problem[] {
  return issues.slice(0, LIMITS.problemsFound).flatMap((issue): Problem[] => {
    const path = [...base, ...(issue.path as Path)];
    if (issue.code === "unrecognized_keys")
      return issue.keys
        .slice(0, LIMITS.problemsFound)
        .map((key) => ({ path: [...path, key], message: `The key "${key}" is unknown.` }));
    if (issue.code === "invalid_key") return problemsOf(issue.issues, path);
    // Of a union, only the alternative of the written kind has something useful to say.
    const meant = issue.code === "invalid_union" && issue.errors.find((alternative) => !alternative.some(isOtherKind));
    return meant ? problemsOf(meant, path) : [{ path, message: issue.message }];
  });
}

/** zod passes the issues of a list as arguments, which overflows the stack when there are some 100,000. */
function check<Value>(schema: z.ZodType<Value>, input: unknown): z.ZodSafeParseResult<Value> | undefined {
  try {
    return schema.safeParse(input, { error: inWords });
  } catch (error) {
    if (error instanceof RangeError && /call stack/.test(error.message)) return undefined;
    throw error;
  }
}

/** The value; or undefined, after adding what is wrong with it to `problems`. */
export function tryParse<Value>(schema: z.ZodType<Value>, input: unknown, path: Path, problems: Problem[]): Value | undefined {
  const result = check(schema, input);
  if (result?.success) return result.data;
  if (!result) problems.push({ path, message: "This is nested too deeply, or has too many wrong values to list." });
  else for (const problem of problemsOf(result.error.issues, path)) problems.push(problem);
  stopAtManyProblems(problems);
  return undefined;
}

/** The value, or a refusal that names each problem's place and cause. */
export function parse<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const problems: Problem[] = [];
  const value = tryParse(schema, input, [], problems);
  refuseProblems(problems);
  return value as Value;
}

/** `permissions[2].rules[0].to` */
export const pathInWords = (path: Path): string =>
  path.map((step, index) => (typeof step === "number" ? `[${step}]` : index === 0 ? step : `.${step}`)).join("");

export const placeOf = ({ place, path }: Problem): string => place ?? pathInWords(path ?? []);

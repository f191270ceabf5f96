import { z } from "zod";
import { LEVELS, PERMISSION_KINDS, type Entries, type Expression, type Rule } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { checkPeriod, code, identifier, optional, orElse, period, setOf, text } from "./values";

const refuse = (context: z.RefinementCtx, path: string[], message: string): void =>
  context.addIssue({ code: "custom", path, message });

const given = (object: object, keys: string[]): string[] => keys.filter((key) => Reflect.get(object, key) !== undefined);

/** Unlike elsewhere, "" is a value here: it stands for a blank. */
const bound = z.preprocess((value) => value ?? undefined, text.optional()).optional();

export const versionNumber = orElse(z.int().min(1).max(1_000_000), 1);

const version = {
  version: versionNumber,
  description: optional(text),
  status: orElse(z.enum(["draft", "active"]), "active"),
  expired: orElse(z.boolean(), false),
  ...period,
};

const rule: z.ZodType<Rule> = z
  .strictObject({
    level: z.enum(LEVELS),
    active: orElse(z.boolean(), true),
    attribute: optional(code),
    values: optional(setOf(text)),
    from: bound,
    to: bound,
    own: optional(z.boolean().transform((own) => own || undefined)),
  })
  .superRefine((written, context) => {
    const ways = [...given(written, ["values", "own"]), ...given(written, ["from", "to"]).slice(0, 1)];
    if (ways.length > 1)
      refuse(context, [ways[1]!], 'A rule matches by "values", by "from" and "to", or by "own": only one of them.');
    else if (written.attribute === undefined && ways.length)
      refuse(context, ["attribute"], "Name the attribute that this rule compares.");
    else if (written.attribute !== undefined && !ways.length) refuse(context, ["values"], 'Give values, a range, or "own".');
  });

export const companySelection: z.ZodType<NonNullable<Entries["permissions"]["companies"]>> = z.union([
  setOf(code),
  z
    .strictObject({ set: optional(code), from: optional(code), to: optional(code) })
    .superRefine(({ set, from, to }, context) => {
      if (set === undefined && !from && !to) refuse(context, [], "Give a company set, or one end of a range.");
      if (set !== undefined && (from || to)) refuse(context, ["set"], "Give a company set or a range, not both.");
      if (from && to && compareText(from, to) > 0)
        refuse(context, ["to"], `The range is the wrong way round: ${to} comes before ${from}.`);
    })
    .transform(({ set, from, to }) => (set === undefined ? { from, to } : { set })),
]);

export const permission: z.ZodType<Entries["permissions"]> = z
  .strictObject({
    id: code,
    kind: z.enum(PERMISSION_KINDS),
    ...version,
    process: code,
    documents: optional(setOf(code)),
    companies: optional(companySelection),
    rules: orElse(z.array(rule), []),
  })
  .superRefine(checkPeriod);

const line = z.preprocess(
  (written) => (typeof written === "object" ? written : { id: written }),
  z.strictObject({ id: code, ...period }).superRefine(checkPeriod),
);

export const holder = { person: optional(code), group: optional(code) };

export function checkHolder(written: { person?: string; group?: string }, context: z.RefinementCtx): void {
  if (given(written, ["person", "group"]).length !== 1) refuse(context, ["person"], "Name either one person or one group.");
}

export const authorization: z.ZodType<Entries["authorizations"]> = z
  .strictObject({ ...holder, ...version, permissions: orElse(z.array(line), []) })
  .superRefine(checkHolder)
  .superRefine(checkPeriod);

const listed = z.preprocess((value) => (typeof value === "boolean" ? String(value) : value), text);

export const expression: z.ZodType<Expression> = z.lazy(() =>
  z.union([z.boolean(), z.string(), combinationOrTest]),
) as z.ZodType<Expression>;

const combinationOrTest = z
  .strictObject({
    all: z.array(expression).optional(),
    any: z.array(expression).optional(),
    not: expression.optional(),
    field: code.optional(),
    person: code.optional(),
    setting: code.optional(),
    request: code.optional(),
    in: z.union([z.array(listed), z.strictObject({ person: code })]).optional(),
    from: z.union([z.number(), text]).optional(),
    to: z.union([z.number(), text]).optional(),
    blank: z.boolean().optional(),
  })
  .superRefine((written, context) => {
    const subjects = given(written, ["all", "any", "not", "field", "person", "setting", "request"]);
    const tests = [...given(written, ["in", "blank"]), ...given(written, ["from", "to"]).slice(0, 1)];
    if (subjects.length !== 1)
      return refuse(context, [], "A condition has exactly one of all, any, not, field, person, setting or request.");
    const combines = ["all", "any", "not"].includes(subjects[0]!);
    if (combines && tests.length) refuse(context, [tests[0]!], `"${tests[0]}" does not go with "${subjects[0]}".`);
    if (!combines && tests.length !== 1) refuse(context, [], 'A test has exactly one of "in", "from" and "to", or "blank".');
  });

export const scope: z.ZodType<Entries["scopes"]> = z.strictObject({ id: code, label: optional(text), when: expression });

export const privilegeTable: z.ZodType<Entries["privilegeTables"]> = z.strictObject({
  id: code,
  label: optional(text),
  type: identifier,
  rows: orElse(
    z.array(
      z.strictObject({
        id: optional(code),
        // Left out, these mean "everyone" and "always". A null is refused, as it is more likely a value that went missing.
        roles: setOf(code).optional(),
        alsoRoles: setOf(code).optional(),
        actions: setOf(code),
        when: expression.optional(),
        effect: optional(z.enum(["allow", "deny"])),
      }),
    ),
    [],
  ),
});

import { z } from "zod";
import { fields } from "@/lib/model/fields";
import { askedAt } from "@/lib/model/time";
import { code, optional, setOf, text } from "@/lib/model/values";

/** The parts of each kind of question, in the order of its command. */
export const PARTS = {
  check: ["person", "action", "type", "id"],
  list: ["person", "action", "type"],
  who: ["action", "type", "id"],
} as const;

export type Kind = keyof typeof PARTS;

/** Words with spaces between them, or a list where a word holds a space. */
const wordsOf = (kind: Kind): z.ZodType<string[] | undefined> =>
  z
    .union([z.string().transform((words) => words.trim().split(/\s+/)), z.array(code)])
    .refine((words) => words.length === PARTS[kind].length, `Write it as: ${PARTS[kind].join(" ").toUpperCase()}.`)
    .optional();

/** Keys such as `context.channel`, with the values that a caller would send. */
const request = z.record(
  z.string().regex(/^(subject|action|context)\../, "Begin with subject., action. or context."),
  z.unknown().transform((value) => [value ?? []].flat().map(String)),
);

const policyTest = z
  .strictObject({
    name: optional(text),
    ...{ check: wordsOf("check"), list: wordsOf("list"), who: wordsOf("who") },
    expect: z.union([setOf(code), z.string().pipe(z.enum(["allowed", "denied"]))]),
    ...{ at: askedAt, fields: optional(fields), changes: optional(fields), request: optional(request) },
    allowUnknown: optional(z.boolean()),
  })
  .transform(({ check, list, who, ...test }, context) => {
    const asked = Object.entries({ check, list, who }).filter(([, words]) => words) as [Kind, string[]][];
    const refuse = (path: string[], message: string): never => (context.addIssue({ code: "custom", path, message }), z.NEVER);
    if (asked.length !== 1) return refuse([], 'A test has exactly one of "check", "list" or "who".');
    const [kind, words] = asked[0]!;
    if ((kind === "check") === Array.isArray(test.expect))
      return refuse(["expect"], kind === "check" ? "Expected allowed or denied." : "Expected a list of ids.");
    return { ...test, kind, words };
  });

export type PolicyTest = z.output<typeof policyTest>;

/** The path of a bundle, from the test file's folder, or a bundle written in place. */
const bundle = z.union([z.string().min(1), z.record(z.string(), z.unknown())]);

export const testFile = z.strictObject({
  bundle: z.union([z.array(bundle).min(1), ...bundle.options]),
  at: askedAt,
  tests: z.array(policyTest).min(1),
});

import { z } from "zod";
import type { Fields } from "@/lib/engine/model";
import { toValues } from "@/lib/engine/text";
import { isObject } from "@/lib/model/same";
import { askedAt } from "@/lib/model/time";
import type { Moment, question } from "@/lib/questions/question";

/** The parts of an OpenID AuthZEN request. Unknown keys are ignored, as the standard asks. */

const properties = z.record(z.string(), z.unknown()).nullish();

export const subject = z.object({
  type: z.string().describe('"user". Any other type is denied.'),
  id: z.string(),
  properties: properties.describe("Read by conditions as subject.x. They never change the person's stored facts."),
});

export const action = z.object({ name: z.string(), properties: properties.describe("Read by conditions as action.x.") });

export const resource = z.object({
  type: z.string(),
  id: z.string(),
  properties: properties.describe("Fields, laid over the stored record's."),
});

export const context = z
  .looseObject({
    at: askedAt.describe("A date or an instant to ask about. Needs the scope audit."),
    explain: z.boolean().nullish().describe("Adds the reasons. Needs the scope audit."),
    changes: properties.describe("The new field values of an update or modify."),
  })
  .nullish();

export const evaluation = z.object({ subject, action, resource, context });

export const batchOptions = z
  .object({ evaluations_semantic: z.enum(["execute_all", "deny_on_first_deny", "permit_on_first_permit"]).nullish() })
  .nullish();

const page = z
  .object({
    limit: z.int().min(0).nullish().describe("Default 1,000. More than 10,000 counts as 10,000."),
    token: z.string().nullish().describe("The next_token of the page before. All else must be as it was."),
  })
  .nullish();

export const planRequest = evaluation.extend({ resource: resource.omit({ id: true }) });
export const resourceSearch = planRequest.extend({ page });
export const subjectSearch = evaluation.extend({ subject: subject.omit({ id: true }), page });
export const actionSearch = evaluation.omit({ action: true }).extend({ page });

type Properties = z.output<typeof properties>;

interface Parts {
  subject: Partial<z.output<typeof subject>>;
  action?: z.output<typeof action>;
  resource: Partial<z.output<typeof resource>>;
  context?: z.output<typeof context>;
}

/** A field holds plain values, so a nested object names no field. */
function fieldsOf(sent: Properties): Fields | undefined {
  let fields: Record<string, string[]> | undefined;
  for (const field in sent) if (!isObject(sent[field])) (fields ??= {})[field] = valuesIn(sent[field]);
  return fields;
}

const valuesIn = (value: unknown): string[] =>
  toValues(Array.isArray(value) ? value.filter((each) => !Array.isArray(each)) : value);

const DEEPEST = 6;

const dotted = (prefix: string, sent: Properties, depth = 1): [string, string[]][] =>
  Object.entries(sent ?? {}).flatMap(([key, value]): [string, string[]][] =>
    isObject(value) && depth < DEEPEST ? dotted(`${prefix}.${key}`, value, depth + 1) : [[`${prefix}.${key}`, valuesIn(value)]],
  );

function requestOf(subject: Properties, action: Properties, context: Properties): Fields | undefined {
  if (!subject && !action && !context) return undefined;
  const sent = [...dotted("subject", subject), ...dotted("action", action), ...dotted("context", context)];
  return sent.length ? Object.fromEntries(sent) : undefined;
}

/** No person has this id, so a subject that is not a user is denied like any stranger. */
const NOBODY = "";

export function questionOf({
  subject,
  action,
  resource,
  context,
}: Parts): Partial<Record<keyof z.input<typeof question>, unknown>> {
  return {
    person: subject.type === "user" ? subject.id : NOBODY,
    action: action?.name,
    type: resource.type,
    id: resource.id,
    fields: fieldsOf(resource.properties),
    changes: fieldsOf(context?.changes),
    request: requestOf(subject.properties, action?.properties, context),
    at: context?.at,
    explain: context?.explain ?? undefined,
  };
}

/** A plain question gets a plain answer. One about another time says which time and revision it is true of. */
export const contextOf = <Reasons extends object>(
  asked: Parts["context"],
  moment: Moment,
  reasons?: Reasons,
): { context?: Moment & { reasons?: Reasons } } =>
  asked?.at === undefined && !reasons ? {} : { context: { ...moment, reasons } };

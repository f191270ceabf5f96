import { z } from "zod";
import type { Fields } from "@/lib/engine/model";
import { toValues } from "@/lib/engine/text";
import { isObject } from "@/lib/model/same";
import { askedAt } from "@/lib/model/time";
import type { Moment, question, StatedReason } from "@/lib/questions/question";

/** The parts of an OpenID AuthZEN request. Unknown keys are ignored, as the standard asks. */

const properties = z.record(z.string(), z.unknown()).nullish();

export const subject = z.object({ type: z.string(), id: z.string(), properties });
export const action = z.object({ name: z.string(), properties });
export const resource = z.object({ type: z.string(), id: z.string(), properties });
export const context = z.looseObject({ at: askedAt, explain: z.boolean().nullish(), changes: properties }).nullish();

export const evaluation = z.object({ subject, action, resource, context });

type Properties = z.output<typeof properties>;

interface Parts {
  subject: Partial<z.output<typeof subject>>;
  action?: z.output<typeof action>;
  resource: Partial<z.output<typeof resource>>;
  context?: z.output<typeof context>;
}

/** A field holds plain values, so a nested object names no field. */
function fieldsOf(sent: Properties): Fields | undefined {
  const plain = Object.entries(sent ?? {}).filter(([, value]) => !isObject(value));
  return plain.length ? Object.fromEntries(plain.map(([field, value]) => [field, valuesIn(value)])) : undefined;
}

const valuesIn = (value: unknown): string[] =>
  toValues(Array.isArray(value) ? value.filter((each) => !Array.isArray(each)) : value);

const DEEPEST = 6;

const dotted = (prefix: string, sent: Properties, depth = 1): [string, string[]][] =>
  Object.entries(sent ?? {}).flatMap(([key, value]): [string, string[]][] =>
    isObject(value) && depth < DEEPEST ? dotted(`${prefix}.${key}`, value, depth + 1) : [[`${prefix}.${key}`, valuesIn(value)]],
  );

/** No person has this id, so a subject that is not a user is denied like any stranger. */
const NOBODY = "";

export function questionOf({
  subject,
  action,
  resource,
  context,
}: Parts): Partial<Record<keyof z.input<typeof question>, unknown>> {
  const sent = [...dotted("subject", subject.properties), ...dotted("action", action?.properties), ...dotted("context", context)];
  return {
    person: subject.type === "user" ? subject.id : NOBODY,
    action: action?.name,
    type: resource.type,
    id: resource.id,
    fields: fieldsOf(resource.properties),
    changes: fieldsOf(context?.changes),
    request: sent.length ? Object.fromEntries(sent) : undefined,
    at: context?.at,
    explain: context?.explain ?? undefined,
  };
}

/** A plain question gets a plain answer. One about another time says which time and revision it is true of. */
export const contextOf = (asked: Parts["context"], moment: Moment, reasons?: StatedReason[] | object): { context?: object } =>
  asked?.at === undefined && !reasons ? {} : { context: { ...moment, reasons } };

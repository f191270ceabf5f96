import { z } from "zod";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export const DIALECT = "https://json-schema.org/draft/2020-12/schema";

const OTHER_SPELLINGS: [sample: unknown, schema: JsonSchema][] = [
  [null, { type: "null" }],
  ["", { const: "" }],
  [1, { type: "number" }],
  [true, { type: "boolean" }],
  ["x", { type: "string" }],
];

/** zod describes only what comes out of a preprocessing step, so what else goes in, such as 300 for "300", is found by trial. */
function admitOtherSpellings({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodType; jsonSchema: JsonSchema }): void {
  if (!(zodSchema instanceof z.ZodPipe && zodSchema.in instanceof z.ZodTransform)) return;
  const others = OTHER_SPELLINGS.filter(
    ([sample]) => z.safeParse(zodSchema, sample).success && !z.safeParse(zodSchema.out, sample).success,
  );
  if (others.length === 0) return;
  const usual = { ...jsonSchema };
  for (const key of Object.keys(usual)) delete jsonSchema[key];
  jsonSchema.anyOf = [
    ...(usual.anyOf && Object.keys(usual).length === 1 ? usual.anyOf : [usual]),
    ...others.map(([, schema]) => schema),
  ];
}

/** What may be written for each of some zod schemas, as JSON Schemas that refer to each other under `prefix`. */
export function jsonSchemasOf(named: Record<string, z.ZodType>, prefix: string): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(named)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: "input", uri: (id) => prefix + id, override: admitOtherSpellings });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $schema, $id, ...schema }]) => [name, schema]));
}

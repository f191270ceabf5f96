import { z } from "zod";
import { FORMAT } from "@/lib/bundle/bundle";
import { capitalize } from "@/lib/engine/labels";
import { COLLECTIONS, COLLECTION_NAMES } from "@/lib/model/collections";
import { record } from "@/lib/model/facts";
import { expression } from "@/lib/model/policy";
import { priceLine } from "@/lib/model/price-line";
import { SCHEMAS } from "@/lib/model/schemas";
import { code, optional } from "@/lib/model/values";
import { DIALECT, jsonSchemasOf, type JsonSchema } from "./json-schemas";

const schemaName = (noun: string): string => noun.split(" ").map(capitalize).join("");

const LISTS: [key: string, name: string, schema: z.ZodType][] = [
  ...COLLECTION_NAMES.filter((key) => key !== "settings").map((key): [string, string, z.ZodType] => [
    key,
    schemaName(COLLECTIONS[key].noun),
    SCHEMAS[key],
  ]),
  ["records", "Record", record],
  ["priceLines", "PriceLine", priceLine],
  ["remove", "Removal", z.looseObject({ type: code }).describe("A type, and the keys that identify one of its entries.")],
];

const bundle = z.strictObject({
  ambit: z.literal(FORMAT),
  mode: optional(z.enum(["replace", "merge"])).describe("With merge, an entry changes only the keys that it has."),
  settings: optional(SCHEMAS.settings),
  ...Object.fromEntries(LISTS.map(([key, , schema]) => [key, optional(z.array(schema))])),
});

/** The bundle and its parts. An entry that is merged needs only its identity, so what else is required depends on the mode. */
export function bundleSchemas(prefix: string): Record<string, JsonSchema> {
  const entries = Object.fromEntries(LISTS.map(([, name, schema]) => [name, schema]));
  const schemas = jsonSchemasOf({ Bundle: bundle, Settings: SCHEMAS.settings, Condition: expression, ...entries }, prefix);
  const whole: Record<string, JsonSchema> = {};
  for (const [key, name] of LISTS.filter(([list]) => list in COLLECTIONS)) {
    const { required = [] } = schemas[name]!;
    schemas[name]!.required = required.filter((each) => each === "id");
    if (required.some((each) => each !== "id")) whole[key] = { items: { required } };
  }
  const isMerged = { properties: { mode: { const: "merge" } }, required: ["mode"] };
  return { ...schemas, Bundle: { ...schemas.Bundle, if: isMerged, else: { properties: whole } } };
}

/** The form of a bundle, for editors and linters. Whether its names exist and its rules make sense is for an import to say. */
export function bundleSchema(): JsonSchema {
  const { Bundle, ...$defs } = bundleSchemas("#/$defs/");
  return { $schema: DIALECT, title: "Ambit bundle", ...Bundle, $defs };
}

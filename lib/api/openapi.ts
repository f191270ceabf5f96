import { z } from "zod";
import { bundleSchemas } from "./bundle-schema";
import { jsonSchemasOf } from "./json-schemas";
import { BODIES, OPERATIONS, type Operation } from "./operations";

const PREFIX = "#/components/schemas/";

const REQUEST_ID = { description: "Any text. The response repeats it.", schema: { type: "string" } };

const contentOf = (name: string, formats = ["json"]): object =>
  Object.fromEntries(formats.map((format) => [`application/${format}`, { schema: { $ref: PREFIX + name } }]));

const responseOf = (description: string, name: string): object => ({
  description,
  headers: { "X-Request-ID": REQUEST_ID },
  content: contentOf(name),
});

function describe({ id, summary, scopes, query, request, response, writes }: Operation): object {
  const failures = Object.entries({
    400: request && "The request cannot be read. Each problem has its place and cause.",
    401: scopes && "There is no key, or it is not valid.",
    403: scopes && "The key lacks a scope.",
    409: writes && "The changes cannot be applied as they are.",
    413: request && "The body or the batch is too large.",
    500: "A fault. The server's log has the cause.",
    503: "The database cannot be reached. Try again after the seconds in Retry-After.",
  }).flatMap(([status, description]) => (description ? [[status, responseOf(description, "Failure")]] : []));
  const parameters = Object.entries((query && z.toJSONSchema(query).properties) ?? {});
  return {
    operationId: id,
    summary,
    description: scopes ? `Scopes: ${scopes}.` : "Needs no key.",
    security: scopes ? [{ key: [] }] : [],
    parameters: [
      { name: "X-Request-ID", in: "header", ...REQUEST_ID },
      ...parameters.map(([name, schema]) => ({ name, in: "query", schema })),
    ],
    ...(request && {
      requestBody: { required: true, content: contentOf(request, request === "Bundle" ? ["json", "yaml"] : ["json"]) },
    }),
    responses: { 200: responseOf("The answer.", response), ...Object.fromEntries(failures) },
  };
}

/** The HTTP API in OpenAPI 3.1, from the schemas that read its requests. */
export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [route, operation] of Object.entries(OPERATIONS)) {
    const [method, path] = route.split(" ") as [string, string];
    (paths[path] ??= {})[method.toLowerCase()] = describe(operation);
  }
  return {
    openapi: "3.1.0",
    info: { title: "Ambit", version: "1", description: "The /access routes follow the OpenID AuthZEN Authorization API 1.0." },
    servers: [{ url: "/" }],
    paths,
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", description: "An API key." } },
      schemas: { ...jsonSchemasOf(BODIES, PREFIX), ...bundleSchemas(PREFIX) },
    },
  };
}

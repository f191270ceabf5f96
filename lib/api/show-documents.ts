import { z } from "zod";
import { query, type Query } from "@/lib/guard/use-case";
import { bundleSchema } from "./bundle-schema";
import { openApiDocument } from "./openapi";

/** These describe the release and nothing that is stored, so anyone may read them, and each is made once. */
function published(make: () => object): Query<object> {
  let document: object | undefined;
  return query({ input: z.object({}), needs: "nothing", run: () => (document ??= make()) });
}

export const showOpenApi = published(openApiDocument);
export const showBundleSchema = published(bundleSchema);

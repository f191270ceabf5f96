import { Argument, type Command } from "commander";
import { printJson } from "./output";
import { addCommand } from "./with-installation";

const DOCUMENTS = {
  openapi: async () => (await import("@/lib/api/openapi")).openApiDocument(),
  bundle: async () => (await import("@/lib/api/bundle-schema")).bundleSchema(),
};

export function addSchemaCommand(program: Command): void {
  addCommand(program, "schema", "print the OpenAPI document, or the JSON Schema of a bundle; opens no database")
    .addArgument(new Argument("<document>").choices(Object.keys(DOCUMENTS)))
    .action(async (name: keyof typeof DOCUMENTS) => printJson(await DOCUMENTS[name]()));
}

import { z } from "zod";
import type { ImportResult } from "@/lib/exchange/import-bundle";
import { readDocumentInTurns } from "@/lib/files/read-document";
import type { Translation } from "@/lib/guard/guard-route";
import { LIMITS } from "@/lib/limits";
import { parse } from "@/lib/model/parse";
import { readBody } from "./read-body";

const flag = z.enum(["true", "false"]).optional();

export const importParameters = z.strictObject({
  dryRun: flag.describe("Checks and reports, but changes nothing."),
  apply: flag.describe("Applies the policy in this import, and no other."),
});

/** `?dryRun=true` and `?apply=true` do what the command line's flags do. */
export const answerImport: Translation<ImportResult> = async (request, call) => {
  const { dryRun, apply } = parse(importParameters, Object.fromEntries(new URL(request.url).searchParams));
  const name = /ya?ml/i.test(request.headers.get("content-type") ?? "") ? "bundle.yaml" : "bundle.json";
  const document = await readDocumentInTurns(await readBody(request, LIMITS.bundleBytes), name);
  return call({ document, dryRun: dryRun === "true", apply: apply === "true" });
};

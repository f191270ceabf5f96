import { answerImport } from "@/lib/api/import-request";
import { importBundle } from "@/lib/exchange/import-bundle";
import { guardRoute } from "@/lib/guard/guard-route";

export const POST = guardRoute(importBundle, answerImport);

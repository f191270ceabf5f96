import { showBundleSchema } from "@/lib/api/show-documents";
import { guardRoute } from "@/lib/guard/guard-route";

export const GET = guardRoute(showBundleSchema, (_request, call) => call(), { keyless: true });

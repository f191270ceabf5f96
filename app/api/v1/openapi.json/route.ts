import { showOpenApi } from "@/lib/api/show-documents";
import { guardRoute } from "@/lib/guard/guard-route";

export const GET = guardRoute(showOpenApi, (_request, call) => call(), { keyless: true });

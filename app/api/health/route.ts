import { checkHealth } from "@/lib/api/check-health";
import { guardRoute } from "@/lib/guard/guard-route";

export const GET = guardRoute(checkHealth, (_request, call) => call(), { keyless: true });

import { guardRoute } from "@/lib/guard/guard-route";
import { applyChanges } from "@/lib/policy/apply-changes";

export const POST = guardRoute(applyChanges, (_request, call) => call());

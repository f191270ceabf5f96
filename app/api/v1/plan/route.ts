import { planAccess } from "@/lib/api/plan-access";
import { answerPlan } from "@/lib/api/plan-request";
import { guardRoute } from "@/lib/guard/guard-route";

export const POST = guardRoute(planAccess, answerPlan);

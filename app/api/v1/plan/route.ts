import { DECISION_ROUTES } from "@/lib/api/decision-routes";

export const POST = DECISION_ROUTES["/api/v1/plan"];

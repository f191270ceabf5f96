import { DECISION_ROUTES } from "@/lib/api/decision-routes";

export const POST = DECISION_ROUTES["/access/v1/evaluation"];

import { answerEvaluations } from "@/lib/api/authzen-evaluation";
import { guardRoute } from "@/lib/guard/guard-route";
import { checkAccess } from "@/lib/questions/check-access";

export const POST = guardRoute(checkAccess, answerEvaluations);

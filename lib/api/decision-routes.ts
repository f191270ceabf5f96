import { guardQuestion } from "@/lib/guard/guard-route";
import { checkAccess } from "@/lib/questions/check-access";
import { findAllowedActions, findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
import { answerEvaluation, answerEvaluations } from "./authzen-evaluation";
import { searchActions, searchResources, searchSubjects } from "./authzen-search";
import { planAccess } from "./plan-access";
import { answerPlan } from "./plan-request";

/** The routes that applications call all day. The server answers them ahead of Next's router, which costs more than they do. */
export const DECISION_ROUTES = {
  "/access/v1/evaluation": guardQuestion(checkAccess, answerEvaluation),
  "/access/v1/evaluations": guardQuestion(checkAccess, answerEvaluations),
  "/access/v1/search/subject": guardQuestion(findAllowedPeople, searchSubjects),
  "/access/v1/search/resource": guardQuestion(findAllowedRecords, searchResources),
  "/access/v1/search/action": guardQuestion(findAllowedActions, searchActions),
  "/api/v1/plan": guardQuestion(planAccess, answerPlan),
};

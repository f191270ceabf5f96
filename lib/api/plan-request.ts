import type { z } from "zod";
import type { Asking } from "@/lib/guard/guard-route";
import type { ResultOf } from "@/lib/guard/use-case";
import { parse } from "@/lib/model/parse";
import { contextOf, planRequest, questionOf } from "./authzen-request";
import type { planAccess } from "./plan-access";
import type { planResponse } from "./responses";

export const answerPlan: Asking<ResultOf<typeof planAccess>> = async (sent, call): Promise<z.output<typeof planResponse>> => {
  const body = parse(planRequest, sent);
  const { condition, moment } = await call(questionOf(body));
  return { condition, ...contextOf(body.context, moment) };
};

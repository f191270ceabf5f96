import type { z } from "zod";
import type { Translation } from "@/lib/guard/guard-route";
import type { ResultOf } from "@/lib/guard/use-case";
import { parse } from "@/lib/model/parse";
import { contextOf, planRequest, questionOf } from "./authzen-request";
import type { planAccess } from "./plan-access";
import { readJson } from "./read-body";
import type { planResponse } from "./responses";

export const answerPlan: Translation<ResultOf<typeof planAccess>> = async (
  request,
  call,
): Promise<z.output<typeof planResponse>> => {
  const body = parse(planRequest, await readJson(request));
  const { condition, moment } = await call(questionOf(body));
  return { condition, ...contextOf(body.context, moment) };
};

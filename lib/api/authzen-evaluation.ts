import { z } from "zod";
import type { Asking } from "@/lib/guard/guard-route";
import { limitInWords, LIMITS } from "@/lib/limits";
import { parse, placeOf, tryParse } from "@/lib/model/parse";
import type { Answer } from "@/lib/questions/check-access";
import { Refusal, type Problem } from "@/lib/refusal";
import { batchOptions, contextOf, evaluation, questionOf } from "./authzen-request";

type Call = Parameters<Asking<Answer[]>>[1];

interface Decision {
  decision: boolean;
  context?: object;
}

const oneEvaluation = z.compile(evaluation);

async function decideAll(evaluations: z.output<typeof evaluation>[], call: Call): Promise<Decision[]> {
  const answers = await call({ questions: evaluations.map(questionOf) });
  return answers.map(({ allowed, moment, reasons, verdict, closest }, index) => {
    const { context } = contextOf(evaluations[index]!.context, moment, reasons);
    return { decision: allowed, context: context && { ...context, verdict, closest } };
  });
}

export const answerEvaluation: Asking<Answer[]> = async (sent, call) => (await decideAll([parse(oneEvaluation, sent)], call))[0];

const batch = z.compile(
  z.looseObject({
    evaluations: z.array(z.record(z.string(), z.unknown())).nullish(),
    options: batchOptions,
  }),
);

/** Many serializers write null for what is left out. */
const withDefaults = (own: Record<string, unknown>, defaults: Record<string, unknown>): object => ({
  subject: own.subject ?? defaults.subject,
  action: own.action ?? defaults.action,
  resource: own.resource ?? defaults.resource,
  context: own.context ?? defaults.context,
});

/** The decision after which each semantic stops. */
const LAST_DECISION = { execute_all: undefined, deny_on_first_deny: false, permit_on_first_permit: true };

/** The request's own subject, action, resource and context are defaults. An evaluation that cannot be read is denied, with the cause. */
export const answerEvaluations: Asking<Answer[]> = async (sent, call) => {
  const { evaluations, options, ...defaults } = parse(batch, sent);
  if (!evaluations?.length) return answerEvaluation(defaults, call);
  if (evaluations.length > LIMITS.batch)
    throw new Refusal("too-large", `A batch can hold ${limitInWords("batch")} evaluations at most.`);
  if (JSON.stringify(defaults).length * evaluations.length > LIMITS.batchDefaultsBytes)
    throw new Refusal(
      "too-large",
      `A batch's defaults, counted once for each evaluation, can be ${limitInWords("batchDefaultsBytes")} at most.`,
    );

  const read = evaluations.map((written) => {
    const problems: Problem[] = [];
    return { problems, parsed: tryParse(oneEvaluation, withDefaults(written, defaults), [], problems) };
  });
  const readable = read.map(({ parsed }) => parsed).filter((parsed) => parsed !== undefined);
  const decided = (await decideAll(readable, call)).values();
  const decisions = read.map(({ parsed, problems }): Decision => {
    if (parsed) return decided.next().value!;
    const message = problems.map((problem) => `${placeOf(problem)}: ${problem.message}`).join(" ");
    return { decision: false, context: { error: { status: 400, message } } };
  });
  const last = decisions.findIndex(({ decision }) => decision === LAST_DECISION[options?.evaluations_semantic ?? "execute_all"]);
  return { evaluations: last < 0 ? decisions : decisions.slice(0, last + 1) };
};

import { z } from "zod";
import type { PlanCondition } from "@/lib/client/plan";

/** What the routes answer. A later release may add keys. */

const moment = z.object({
  at: z.iso.datetime(),
  revision: z.int(),
  forecast: z.boolean().describe("Whether this is about a later time, from today's facts and applied policy."),
});

export const entity = z.object({ type: z.string(), id: z.string() });

export const reason = z.object({
  effect: z.enum(["allows", "forbids", "unmet"]),
  kind: z.string(),
  text: z.string(),
  record: entity,
  evidence: z.array(z.looseObject({ path: z.string(), values: z.array(z.string()) })),
});

export const decision = z.object({
  decision: z.boolean(),
  context: moment
    .extend({
      reasons: z.array(reason),
      verdict: z.enum(["allowed", "forbidden", "nothing-allows", "unknown"]),
      closest: z
        .array(z.object({ kind: z.string(), text: z.string() }))
        .describe("What came close to allowing it, closest first."),
      error: z.object({ status: z.int(), message: z.string() }).describe("Why this evaluation of a batch could not be read."),
    })
    .partial()
    .optional(),
});

export const decisions = z.union([z.object({ evaluations: z.array(decision) }), decision]);

const found = (result: z.ZodType): z.ZodType =>
  z.object({
    page: z.object({ next_token: z.string().describe("Empty on the last page."), count: z.int() }),
    context: moment.extend({ reasons: z.record(z.string(), z.array(reason)).optional() }).optional(),
    results: z.array(result),
  });

export const foundEntities = found(entity);
export const foundActions = found(z.object({ name: z.string() }));

const field = z.string().describe("A field, or a path through references.");
const end = z.union([z.string(), z.number()]).optional();

export const condition: z.ZodType<PlanCondition> = z.lazy(() =>
  z.union([
    z.boolean(),
    z.strictObject({ all: z.array(condition) }),
    z.strictObject({ any: z.array(condition) }),
    z.strictObject({ not: condition }),
    z.strictObject({ field, in: z.array(z.string()) }),
    z.strictObject({ field, from: end, to: end }),
    z.strictObject({ field, blank: z.literal(true) }),
    z.strictObject({ field, some: condition }),
    z.strictObject({ field, every: condition }),
  ]),
);

export const planResponse = z.object({ condition, context: moment.optional() });

export const lockResponse = z.object({
  decision: z.boolean(),
  context: z
    .object({ lockedBy: z.string() })
    .optional()
    .describe("Given when someone else's lock is all that stands in the way."),
});

const count = z.int().min(0);

export const importResponse = z.object({
  tallies: z.array(
    z.object({
      of: z.string(),
      noun: z.string(),
      plural: z.string(),
      added: count,
      changed: count,
      removed: count,
      unchanged: count,
    }),
  ),
  pending: count,
  applied: count,
});

export const applyResponse = z.object({ applied: count });

export const health = z.object({ status: z.literal("ok") });

export const metadata = z.object({
  policy_decision_point: z.url(),
  access_evaluation_endpoint: z.url(),
  access_evaluations_endpoint: z.url(),
  search_subject_endpoint: z.url(),
  search_resource_endpoint: z.url(),
  search_action_endpoint: z.url(),
});

export const failure = z.object({
  error: z.string(),
  message: z.string(),
  problems: z.array(z.object({ place: z.string(), message: z.string() })).optional(),
});

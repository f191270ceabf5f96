import { z } from "zod";
import { LIMITS } from "@/lib/limits";
import { lockRequest } from "@/lib/objects/lock-for-host";
import * as requests from "./authzen-request";
import { importParameters } from "./import-request";
import * as responses from "./responses";

const partOfBatch = requests.evaluation.partial();

/** The bodies of requests and responses, under their names in the OpenAPI document. */
export const BODIES = {
  Subject: requests.subject,
  Action: requests.action,
  Resource: requests.resource,
  Context: requests.context,
  Evaluation: requests.evaluation,
  Evaluations: partOfBatch.extend({
    evaluations: z.array(partOfBatch).max(LIMITS.batch).nullish(),
    options: requests.batchOptions,
  }),
  SubjectSearch: requests.subjectSearch,
  ResourceSearch: requests.resourceSearch,
  ActionSearch: requests.actionSearch,
  PlanRequest: requests.planRequest,
  LockRequest: lockRequest,
  LockResult: responses.lockResponse,
  Entity: responses.entity,
  Reason: responses.reason,
  Decision: responses.decision,
  Decisions: responses.decisions,
  FoundEntities: responses.foundEntities,
  FoundActions: responses.foundActions,
  PlanCondition: responses.condition,
  Plan: responses.planResponse,
  ImportResult: responses.importResponse,
  ApplyResult: responses.applyResponse,
  Health: responses.health,
  Metadata: responses.metadata,
  Document: z.looseObject({}),
  Failure: responses.failure,
};

export interface Operation {
  id: string;
  summary: string;
  /** The scopes that its key needs, in words. Without them it needs no key. */
  scopes?: string;
  query?: z.ZodObject;
  request?: keyof typeof BODIES | "Bundle";
  response: keyof typeof BODIES;
  /** Whether it writes, and so can meet a conflict. */
  writes?: true;
}

const deciding = (id: string, summary: string, request: Operation["request"], response: Operation["response"]): Operation => ({
  id,
  summary,
  scopes: "decide; with context.at or context.explain, also audit",
  request,
  response,
});

/** Every route of the HTTP API, by method and path. A test holds this to the files under app/. */
export const OPERATIONS: Record<string, Operation> = {
  "POST /access/v1/evaluation": deciding("evaluate", "Decide one question", "Evaluation", "Decision"),
  "POST /access/v1/evaluations": deciding("evaluateBatch", "Decide many questions from one revision", "Evaluations", "Decisions"),
  "POST /access/v1/search/subject": deciding("searchSubjects", "Find the allowed people", "SubjectSearch", "FoundEntities"),
  "POST /access/v1/search/resource": deciding("searchResources", "Find the allowed records", "ResourceSearch", "FoundEntities"),
  "POST /access/v1/search/action": deciding("searchActions", "Find the allowed actions", "ActionSearch", "FoundActions"),
  "POST /api/v1/plan": deciding("plan", "Get the condition that allowed records meet", "PlanRequest", "Plan"),
  "POST /api/v1/import": {
    id: "importBundle",
    summary: "Import a bundle, all or nothing",
    scopes: "records, directory or policy, by what the bundle holds",
    query: importParameters,
    request: "Bundle",
    response: "ImportResult",
    writes: true,
  },
  "POST /api/v1/apply": {
    id: "apply",
    summary: "Apply this key's own pending changes",
    scopes: "policy",
    response: "ApplyResult",
    writes: true,
  },
  "POST /api/v1/lock": {
    id: "lock",
    summary: "Decide, and take or release an object's lock in the same step",
    scopes: "decide and records",
    request: "LockRequest",
    response: "LockResult",
  },
  "GET /api/health": { id: "checkHealth", summary: "See whether the database answers", response: "Health" },
  "GET /.well-known/authzen-configuration": { id: "getMetadata", summary: "Get the AuthZEN metadata", response: "Metadata" },
  "GET /api/v1/openapi.json": { id: "getOpenApi", summary: "Get this document", response: "Document" },
  "GET /api/v1/bundle.schema.json": { id: "getBundleSchema", summary: "Get the JSON Schema of a bundle", response: "Document" },
};

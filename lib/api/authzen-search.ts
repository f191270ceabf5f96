import { createHash } from "node:crypto";
import { z } from "zod";
import type { Translation } from "@/lib/guard/guard-route";
import { parse } from "@/lib/model/parse";
import type { Found } from "@/lib/questions/question";
import { refuseProblems } from "@/lib/refusal";
import { contextOf, evaluation, questionOf, resource, subject } from "./authzen-request";
import { readJson } from "./read-body";

const DEFAULT_LIMIT = 1_000;
const LARGEST_LIMIT = 10_000;

const paged = evaluation.extend({ page: z.object({ limit: z.int().min(0).nullish(), token: z.string().nullish() }).nullish() });

type Search = Parameters<typeof questionOf>[0] & Pick<z.output<typeof paged>, "page">;

/** A token holds the last id of its page, behind a digest that keeps it from being used for another search. */
function tokenPrefix({ person, action, type, id, at }: ReturnType<typeof questionOf>): string {
  return `${createHash("sha256")
    .update(JSON.stringify([person, action, type, id, at]))
    .digest("base64url")
    .slice(0, 12)}.`;
}

function search<Body extends Search>(
  schema: z.ZodType<Body>,
  resultOf: (id: string, body: Body) => object[],
): Translation<Found> {
  return async (request, call) => {
    const body = parse(schema, await readJson(request));
    const question = questionOf(body);
    const [prefix, token] = [tokenPrefix(question), body.page?.token];
    if (token && !token.startsWith(prefix))
      refuseProblems([{ path: ["page", "token"], message: "This token is not from this search." }]);
    const after = (token && Buffer.from(token.slice(prefix.length), "base64url").toString()) || undefined;

    const { ids, more, reasons, moment } = await call({
      ...question,
      after,
      limit: Math.min(body.page?.limit ?? DEFAULT_LIMIT, LARGEST_LIMIT),
    });
    const results = ids.flatMap((id) => resultOf(id, body));
    const next =
      more && body.subject.type === "user" ? prefix + Buffer.from(ids.at(-1) ?? after ?? "").toString("base64url") : "";
    const explained = reasons && body.subject.type === "user" ? Object.fromEntries(reasons) : undefined;
    return { page: { next_token: next, count: results.length }, ...contextOf(body.context, moment, explained), results };
  };
}

export const searchSubjects = search(paged.extend({ subject: subject.omit({ id: true }) }), (id, body) =>
  body.subject.type === "user" ? [{ type: "user", id }] : [],
);

export const searchResources = search(paged.extend({ resource: resource.omit({ id: true }) }), (id, body) => [
  { type: body.resource.type, id },
]);

export const searchActions = search(paged.omit({ action: true }), (name) => [{ name }]);

import type { z } from "zod";
import type { Asking } from "@/lib/guard/guard-route";
import { parse } from "@/lib/model/parse";
import type { Found } from "@/lib/questions/question";
import { actionSearch, contextOf, questionOf, resourceSearch, subjectSearch } from "./authzen-request";
import { positionOf, tokenFor } from "./page-token";

type Search = Parameters<typeof questionOf>[0] & Pick<z.output<typeof resourceSearch>, "page">;

function search<Body extends Search>(schema: z.ZodType<Body>, resultOf: (id: string, body: Body) => object): Asking<Found> {
  return async (sent, call) => {
    const body = parse(schema, sent);
    const question = questionOf(body);
    const asked = { ...question, request: question.request ?? {} };
    const { limit, after } = positionOf(asked, body.page);
    const { ids, more, reasons, moment } = await call({ ...question, after, limit });

    // Only people are subjects, so a search for any other kind finds none.
    const isAboutPeople = body.subject.type === "user";
    const results = isAboutPeople ? ids.map((id) => resultOf(id, body)) : [];
    const next = more && isAboutPeople ? tokenFor(asked, { limit, after: ids.at(-1) ?? after }) : "";
    const explained = reasons && isAboutPeople ? Object.fromEntries(reasons) : undefined;
    return { page: { next_token: next, count: results.length }, ...contextOf(body.context, moment, explained), results };
  };
}

export const searchSubjects = search(subjectSearch, (id) => ({ type: "user", id }));

export const searchResources = search(resourceSearch, (id, body) => ({ type: body.resource.type, id }));

export const searchActions = search(actionSearch, (name) => ({ name }));

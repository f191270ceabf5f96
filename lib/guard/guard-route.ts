import { parseJson, readJson } from "@/lib/api/read-body";
import { actorOfKey, tokenIn } from "@/lib/keys/actor-of-key";
import { logRefusal } from "@/lib/log/log-refusal";
import { visitorFrom } from "@/lib/model/actor";
import { placeOf } from "@/lib/model/parse";
import { snapshotNow } from "@/lib/store/snapshot";
import { servedStore } from "@/lib/store/store";
import { failureOf, retryHeaders, STATUS } from "./failure";
import { markGuarded } from "./guarded";
import type { Query, UseCase } from "./use-case";

/** Turns a request into the input of its use case, and the result into a body. */
export type Translation<Result> = (request: Request, call: (input?: unknown) => Promise<Result>) => Promise<unknown>;

export type Route = (request: Request) => Promise<Response>;

const MOST_PROBLEMS = 1_000;

export function errorResponse(error: unknown): Response {
  const { code, message, problems } = failureOf(error);
  const listed = problems.slice(0, MOST_PROBLEMS).map((problem) => ({ place: placeOf(problem), message: problem.message }));
  const headers = code === "unauthenticated" ? { "WWW-Authenticate": 'Bearer realm="ambit"' } : retryHeaders(code);
  return Response.json(
    { error: code, message, ...(listed.length > 0 && { problems: listed }) },
    { status: STATUS[code], headers },
  );
}

/** A route of the HTTP API. The key is checked before the body is read; `keyless` is for a use case that needs nothing. */
export function guardRoute<Result>(useCase: UseCase<Result>, translate: Translation<Result>, { keyless = false } = {}): Route {
  async function respond(request: Request): Promise<Response> {
    const store = servedStore();
    let [actor, isCalled] = [visitorFrom(request.headers.get("x-ambit-client")), false];
    function call(input?: unknown): Promise<Result> {
      isCalled = true;
      return useCase({ store, actor }, input);
    }
    try {
      if (!keyless) {
        const token = tokenIn(request.headers.get("authorization"));
        actor = await actorOfKey(await snapshotNow(store), token);
      }
      return Response.json(await translate(request, call));
    } catch (error) {
      // A command logs its own refusals. This is for a bad key or body, which never reaches it.
      if (useCase.kind === "command" && !isCalled) await logRefusal({ store, actor }, "api.write", error);
      throw error;
    }
  }
  return markGuarded(async (request: Request) => {
    const response = await respond(request).catch(errorResponse);
    const requestId = request.headers.get("x-request-id");
    if (requestId !== null) response.headers.set("X-Request-ID", requestId);
    response.headers.set("Cache-Control", "no-store");
    return response;
  });
}

/** A translation for a question, which is all in its JSON body. */
export type Asking<Result> = (body: unknown, call: (input?: unknown) => Promise<Result>) => Promise<unknown>;

export interface QuestionRoute extends Route {
  /** The body of the response, for a request that has arrived whole. One look at the database serves both key and question. */
  answer(authorization: string | undefined, body: string): Promise<unknown>;
}

export function guardQuestion<Result>(useCase: Query<Result>, ask: Asking<Result>): QuestionRoute {
  async function answer(authorization: string | undefined, body: string): Promise<unknown> {
    const [store, token] = [servedStore(), tokenIn(authorization)];
    const now = await snapshotNow(store);
    const actor = await actorOfKey(now, token);
    return ask(parseJson(body), (input) => useCase({ store, actor, now }, input));
  }
  const route = guardRoute(useCase, async (request, call) => ask(await readJson(request), call));
  return Object.assign(route, { answer });
}

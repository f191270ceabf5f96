import { actorOfKey } from "@/lib/keys/actor-of-key";
import { logRefusal } from "@/lib/log/log-refusal";
import { visitorFrom } from "@/lib/model/actor";
import { placeOf } from "@/lib/model/parse";
import { servedStore } from "@/lib/store/store";
import { failureOf, STATUS } from "./failure";
import { markGuarded } from "./guarded";
import type { UseCase } from "./use-case";

/** Turns a request into the input of its use case, and the result into a body. */
export type Translation<Result> = (request: Request, call: (input?: unknown) => Promise<Result>) => Promise<unknown>;

export type Route = (request: Request) => Promise<Response>;

const MOST_PROBLEMS = 1_000;

export function errorResponse(error: unknown): Response {
  const { code, message, problems } = failureOf(error);
  const listed = problems.slice(0, MOST_PROBLEMS).map((problem) => ({ place: placeOf(problem), message: problem.message }));
  const headers = code === "unauthenticated" ? { "WWW-Authenticate": 'Bearer realm="ambit"' } : undefined;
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
      if (!keyless) actor = await actorOfKey(store, request.headers.get("authorization"));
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

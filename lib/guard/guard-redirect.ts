import { visitorFrom } from "@/lib/model/actor";
import { servedStore } from "@/lib/store/store";
import { failureOf, STATUS } from "./failure";
import type { Route } from "./guard-route";
import { markGuarded } from "./guarded";
import type { UseCase } from "./use-case";

/** A route to which another site sends a browser, and which sends it on to a page. Its caller is always a visitor. */
export function guardRedirect<Result>(
  useCase: UseCase<Result>,
  translate: (request: Request, call: (input?: unknown) => Promise<Result>) => Promise<string>,
): Route {
  return markGuarded(async (request: Request) => {
    const caller = { store: servedStore(), actor: visitorFrom(request.headers.get("x-ambit-client")) };
    try {
      const href = await translate(request, (input) => useCase(caller, input));
      return new Response(null, { status: 303, headers: { Location: href, "Cache-Control": "no-store" } });
    } catch (error) {
      const { code, message } = failureOf(error);
      return new Response(message, { status: STATUS[code], headers: { "Content-Type": "text/plain; charset=utf-8" } });
    }
  });
}

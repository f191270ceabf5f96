import { setImmediate } from "node:timers/promises";
import { readBody } from "@/lib/api/read-body";
import { MOST_MEGABYTES, MOST_PROBLEMS } from "@/lib/exchange/limits";
import { MEGABYTE } from "@/lib/limits";
import { logRefusal } from "@/lib/log/log-refusal";
import { isObject } from "@/lib/model/same";
import type { Failure, Outcome } from "@/lib/outcome";
import { Refusal } from "@/lib/refusal";
import { consoleCaller } from "./console-caller";
import { failureOf, retryHeaders, STATUS } from "./failure";
import type { Route } from "./guard-route";
import { markGuarded } from "./guarded";
import type { UseCase } from "./use-case";

/** One line of the answer. The last is the outcome. */
export type UploadEvent<Result = unknown> = { phase: string } | Outcome<Result>;

// Compression would hold the phases back until the end.
const HEADERS = { "Content-Type": "application/x-ndjson", "Cache-Control": "no-store, no-transform", "X-Accel-Buffering": "no" };

const lineOf = (event: UploadEvent): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${JSON.stringify(event)}\n`);

const shortened = (failure: Failure): Failure => ({ ...failure, problems: failure.problems.slice(0, MOST_PROBLEMS) });

/** The session's cookie alone does not show that the person meant to send this. */
function refuseOtherOrigins({ headers }: Request): void {
  const origin = headers.get("origin") ?? "";
  const hosts = [headers.get("host"), headers.get("x-forwarded-host")?.split(",")[0]?.trim()];
  if (!URL.canParse(origin) || !hosts.includes(new URL(origin).host))
    throw new Refusal("forbidden", "A file can only be sent from the console's own pages.");
}

function inputOf(parameters: URLSearchParams): object {
  try {
    const input: unknown = JSON.parse(parameters.get("input") ?? "{}");
    return isObject(input) ? input : {};
  } catch {
    throw new Refusal("invalid", 'The parameter "input" is not JSON.');
  }
}

/**
 * A route that takes a file from whoever is signed in to the console. Unlike a server action, it lets the browser follow the
 * upload and then the work. The body is the file; the use case gets it as `file`, with `onPhase` and the parameter `input`.
 */
export function guardUpload<Result>(takeFile: UseCase<Result>): Route {
  async function respond(request: Request): Promise<Response> {
    const caller = await consoleCaller();
    if (caller.actor.kind === "visitor")
      throw new Refusal("unauthenticated", "You are no longer signed in. Sign in again in another tab, then try again here.");
    refuseOtherOrigins(request);
    const parameters = new URL(request.url).searchParams;
    const input = inputOf(parameters);
    const file = { name: parameters.get("name") || "file", bytes: await readBody(request, MOST_MEGABYTES * MEGABYTE) };

    let isHeard = true;
    const events = new ReadableStream<Uint8Array>({
      async start(controller) {
        const send = (event: UploadEvent): void => void (isHeard && controller.enqueue(lineOf(event)));
        async function onPhase(phase: string): Promise<void> {
          send({ phase });
          // The work that follows may keep the process busy, so the line has to leave first.
          await setImmediate();
        }
        try {
          send({ ok: true, result: await takeFile(caller, { ...input, file, onPhase }) });
        } catch (error) {
          send(shortened(failureOf(error)));
        }
        if (isHeard) controller.close();
      },
      cancel: () => void (isHeard = false),
    });
    return new Response(events, { headers: HEADERS });
  }
  return markGuarded((request: Request) =>
    respond(request)
      .catch(async (error: unknown) => {
        if (takeFile.kind === "command" && error instanceof Refusal) await logRefusal(await consoleCaller(), "import", error);
        throw error;
      })
      .catch((error: unknown) => {
        const failure = failureOf(error);
        return new Response(lineOf(failure), {
          status: STATUS[failure.code],
          headers: { ...HEADERS, ...retryHeaders(failure.code) },
        });
      }),
  );
}

import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { currentSink, log } from "./log";

/** The id of the request whose work is running. */
export const requestIds = new AsyncLocalStorage<string>();

/** Decisions, health checks and assets come by the thousand, so their successes are logged at the debug level only. */
const ROUTINE = /^\/(?:access\/v1\/|api\/v1\/(?:plan|lock)\b|api\/health\b|_next\/static\/|icon\.svg|favicon\.ico)/;
const LONGEST_PATH = 500;

function idOf({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[!-~]{1,128}$/.test(given) ? given : randomUUID();
}

function logAnswer(request: IncomingMessage, url: string, response: ServerResponse, ms: number, requestId?: string): void {
  const status = response.headersSent ? response.statusCode : undefined;
  const level = response.statusCode >= 500 ? "error" : response.statusCode < 400 && !requestId ? "debug" : "info";
  if (!currentSink()?.takes(level)) return;
  log[level]("Request", {
    method: request.method,
    path: url.split(/[?#]/, 1)[0]!.slice(0, LONGEST_PATH),
    status,
    ms: Math.round(ms * 10) / 10,
    aborted: response.writableEnded ? undefined : true,
    requestId: requestId ?? idOf(request),
  });
}

/** Logs a line as each request ends, with no query, header or body. Lines logged meanwhile carry the same id. */
export function logRequests(handle: RequestListener): RequestListener {
  return (request, response) => {
    // Next.js rewrites the request's URL as it routes.
    const url = request.url ?? "";
    const started = performance.now();
    const id = ROUTINE.test(url) ? undefined : idOf(request);
    response.on("close", () => logAnswer(request, url, response, performance.now() - started, id));
    if (!id) return handle(request, response);
    // The API echoes a caller's own id.
    if (request.headers["x-request-id"] === undefined) response.setHeader("X-Request-ID", id);
    requestIds.run(id, handle, request, response);
  };
}

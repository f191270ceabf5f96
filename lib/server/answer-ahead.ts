import type { IncomingMessage, ServerResponse } from "node:http";
import { DECISION_ROUTES } from "@/lib/api/decision-routes";
import { errorResponse, type QuestionRoute } from "@/lib/guard/guard-route";

const ROUTES = new Map<string | undefined, QuestionRoute>(Object.entries(DECISION_ROUTES));

/** So much is read before the key is checked. It holds a batch of about 1,000. */
const LARGEST_BODY = 256 * 1024;

const HEADERS = { "Content-Type": "application/json", "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff" };

async function respond(route: QuestionRoute, request: IncomingMessage, body: string, response: ServerResponse): Promise<void> {
  const { authorization, "x-request-id": requestId } = request.headers;
  let text: string;
  try {
    text = JSON.stringify(await route.answer(authorization, body));
  } catch (error) {
    const failure = errorResponse(error);
    response.statusCode = failure.status;
    response.setHeaders(failure.headers);
    text = await failure.text();
  }
  if (requestId !== undefined) response.setHeader("X-Request-ID", requestId);
  response.writeHead(response.statusCode, { ...HEADERS, "Content-Length": Buffer.byteLength(text) }).end(text);
}

/** Takes a request if it is a question of known, small size. Next.js serves the same routes to all others. */
export function answerAhead(request: IncomingMessage, response: ServerResponse): boolean {
  const route = request.method === "POST" ? ROUTES.get(request.url) : undefined;
  if (!route || !(Number(request.headers["content-length"]) <= LARGEST_BODY)) return false;
  const chunks: Buffer[] = [];
  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => respond(route, request, Buffer.concat(chunks).toString(), response).catch(() => response.destroy()));
  return true;
}

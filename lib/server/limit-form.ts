import type { IncomingMessage, ServerResponse } from "node:http";
import { FORM_TOO_LARGE, LIMITS } from "@/lib/limits";

/** Reads a body of unknown length as far as the limit. One that fits is put back, for Next to read. */
const fitsWhenRead = (request: IncomingMessage): Promise<boolean> =>
  new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function read(): void {
      for (let chunk = request.read(); chunk; chunk = request.read()) size += chunks[chunks.push(chunk) - 1]!.length;
      const fits = size <= LIMITS.formBytes;
      if (fits && !request.complete) return;
      request.off("readable", read);
      if (fits) request.unshift(Buffer.concat(chunks));
      resolve(fits);
    }
    request.on("readable", read).once("close", () => resolve(false));
  });

/** Answers a server action that is too large, and says whether it did. Next would stop it too, but as a fault without a cause. */
export async function refusedAsTooLarge(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const { "next-action": action, "content-length": length = 0, "transfer-encoding": chunked } = request.headers;
  if (action === undefined || (chunked ? await fitsWhenRead(request) : Number(length) <= LIMITS.formBytes)) return false;
  // A browser listens only once it has sent everything. Next's client shows the text under exactly this type.
  request.resume();
  response.writeHead(413, { "Content-Type": "text/plain" }).end(FORM_TOO_LARGE);
  return true;
}

import { downloadHeaders } from "@/lib/files/download-headers";
import { fromSegment } from "@/lib/links";
import { urlParametersOf, type UrlParameters } from "@/lib/listing/listing-query";
import { placeOf } from "@/lib/model/parse";
import { consoleCaller } from "./console-caller";
import { failureOf, retryHeaders, STATUS } from "./failure";
import { markGuarded } from "./guarded";
import type { Query } from "./use-case";

export interface Download {
  /** Without the extension. */
  name: string;
  format: "csv" | "xlsx" | "json";
  bytes: Uint8Array;
}

type DownloadRoute = (request: Request, context: { params: Promise<Record<string, string>> }) => Promise<Response>;

/** A route that gives a file to whoever is signed in to the console. Its input is a page's. */
export function guardDownload(useCase: Query<Download>, fixed: UrlParameters = {}): DownloadRoute {
  return markGuarded<DownloadRoute>(async (request, { params }) => {
    try {
      const caller = await consoleCaller();
      // Next.js hands a route its segments decoded, and a page its segments as they came.
      const segments = Object.entries((await params) ?? {}).map(([name, segment]) => [
        name,
        fromSegment(encodeURIComponent(segment)),
      ]);
      const input = { ...urlParametersOf(new URL(request.url).searchParams), ...Object.fromEntries(segments), ...fixed };
      const { name, format, bytes } = await useCase(caller, input);
      return new Response(bytes as Uint8Array<ArrayBuffer>, {
        headers: { ...downloadHeaders(name, format), "Cache-Control": "no-store" },
      });
    } catch (error) {
      const { code, message, problems } = failureOf(error);
      const lines = [message, ...problems.map((problem) => `${placeOf(problem)}: ${problem.message}`)];
      const headers = { "Content-Type": "text/plain; charset=utf-8", ...retryHeaders(code) };
      return new Response(lines.join("\n"), { status: STATUS[code], headers });
    }
  });
}

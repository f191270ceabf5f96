import { hideSecrets } from "./hide-secrets";

export interface DescribedError {
  type: string;
  message: string;
  code?: string;
  /** Next.js shows this on its error page. */
  digest?: string;
  stack?: string;
  causes?: DescribedError[];
}

const MOST_CAUSES_DEEP = 4;

const safe = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? hideSecrets(String(value)) : undefined;

/** Takes only what it names: libraries hang whole rows, inputs and connection settings on their errors. */
export function describeError(error: unknown, depth = 0): DescribedError {
  if (typeof error !== "object" || error === null) return { type: typeof error, message: hideSecrets(String(error)) };
  const { name, message, code, digest, stack, cause, errors } = error as Record<string, unknown>;
  const causes = depth < MOST_CAUSES_DEEP ? [cause ?? [], Array.isArray(errors) ? errors : []].flat() : [];
  return {
    type: safe(name) ?? "object",
    message: safe(message) ?? "",
    code: safe(code),
    digest: safe(digest),
    stack: safe(stack)
      ?.match(/^\s+at .*/gm)
      ?.join("\n"),
    causes: causes.length > 0 ? causes.map((one) => describeError(one, depth + 1)) : undefined,
  };
}

export function inWords({ type, message, code, stack, causes = [] }: DescribedError): string {
  const heading = `${type}: ${message}${code ? ` (${code})` : ""}`;
  return [heading, ...(stack ? [stack] : []), ...causes.map((cause) => `Caused by ${inWords(cause)}`)].join("\n");
}

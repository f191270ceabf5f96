import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** Sonner takes no nonce. It adds an empty style element, and then fills it. */
const TOAST_STYLES =
  "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=' 'sha256-StEaX+se6YS7pqjzrzMIA0KaX9zF/8zAhvQXZAe5epY='";

const ALWAYS = Object.entries({
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
});

/** Other names under Ambit's own are not its to decide for. */
const HTTPS_FOR_A_YEAR = "max-age=31536000";

/** What is posted to the API is answered with data, in which nothing may run. This spares each decision a nonce. */
const API_PATH = /^\/(?:access|api)\//;
const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";

function pagePolicy(nonce: string): string {
  // Next's development mode evaluates code, and adds styles without the nonce.
  const isDevelopment = process.env.NODE_ENV === "development";
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}' ${TOAST_STYLES}`}`,
    // React writes computed widths and positions as attributes, which cannot carry a nonce.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Sets the headers of every answer. Next reads the nonce for its scripts from the policy in the request. */
export function setSecurityHeaders({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const policy = method === "POST" && API_PATH.test(url) ? DATA_POLICY : pagePolicy(randomBytes(16).toString("base64"));
  headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  for (const [name, value] of ALWAYS) response.setHeader(name, value);
  if (headers["x-forwarded-proto"] === "https") response.setHeader("Strict-Transport-Security", HTTPS_FOR_A_YEAR);
}

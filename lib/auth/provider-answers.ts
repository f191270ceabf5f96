import { isObject } from "@/lib/model/same";
import { isLoopback } from "@/lib/server/loopback";
import { identity, type Identity } from "./match-identity";

const PATIENCE_MS = 10_000;

/** next-auth does not check an ID token's signature. As OpenID Connect allows, TLS shows who sent it. */
export const isSafeToAsk = ({ protocol, hostname }: URL): boolean =>
  protocol === "https:" || (protocol === "http:" && isLoopback(hostname.replace(/^\[|\]$/g, "")));

/** Every request to the provider. */
export const askProvider: typeof fetch = async (address, options) => {
  const url = new URL(address instanceof Request ? address.url : address);
  if (!isSafeToAsk(url)) throw new Error(`The provider names ${url.origin}, which is not https.`);
  const response = await fetch(address, { ...options, cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok || !url.pathname.endsWith("/.well-known/openid-configuration")) return response;
  // Some providers take PKCE without saying so, and the others ignore it. next-auth would leave it out, and then miss it.
  return Response.json({ ...(await response.json()), code_challenge_methods_supported: ["S256"] });
};

/** Microsoft Entra ID has a claim of its own for this: the owner of the address's domain is verified. */
const verification = (claims?: Record<string, unknown>): unknown => claims?.email_verified ?? claims?.xms_edov;

/** Providers put the address in the ID token, the user info or both. It and its verification must come from the same one. */
export function identityFrom(idToken: string, userInfo: unknown): Identity {
  const inToken: unknown = JSON.parse(Buffer.from(idToken.split(".")[1] ?? "", "base64url").toString());
  const sources = [inToken, userInfo].filter(isObject);
  const addressed = sources.filter(({ email }) => typeof email === "string");
  const claims = addressed.find((each) => verification(each) !== undefined) ?? addressed[0];
  // Some send the word in place of the value.
  const isVerified = verification(claims) === true || verification(claims) === "true";
  return identity.parse({ subject: sources[0]?.sub, email: claims?.email, isVerified });
}

import NextAuth, { customFetch, type NextAuthConfig, type NextAuthResult } from "next-auth";
import { cookies } from "next/headers";
import type { NextRequest } from "next/server";
import { localHref, withParameters } from "@/lib/links";
import { log } from "@/lib/logging/log";
import { Refusal } from "@/lib/refusal";
import { cookieSettings, setSessionCookie } from "./cookie";
import { demandProvider } from "./methods";
import { askProvider, identityFrom } from "./provider-answers";
import type { Admission } from "./sessions";
import type { ProviderAnswer, SignOnRefusal } from "./single-sign-on";

/** next-auth wraps what went wrong, and the wrappers carry tokens. Only the messages are taken. */
function causesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [];
  const said = "error" in error && typeof error.error === "string" ? ` (${error.error})` : "";
  const inner = error.cause instanceof Error ? error.cause : (error.cause as { err?: unknown } | undefined)?.err;
  return [error.message.replace(/\.? ?Read more at \S+/, "") + said, ...causesOf(inner)].filter(Boolean);
}

/**
 * next-auth for one request. It runs the protocol and says who came back; a use case decides whether they get in. It drops the
 * provider's own error code, so that is given as `errorCode`, and counts once next-auth has found the answer to be the provider's.
 */
async function openFlow(hear: (answer: ProviderAnswer) => void, errorCode?: string): Promise<NextAuthResult> {
  const { issuer, clientId, clientSecret } = demandProvider();
  const settings = await cookieSettings();
  const client = { issuer, clientId, clientSecret, [customFetch]: askProvider };
  const config: NextAuthConfig = {
    ...settings,
    providers: [
      { ...client, id: "oidc", name: "OpenID Connect", type: "oidc", checks: ["pkce", "state", "nonce"], idToken: false },
    ],
    callbacks: {
      ...settings.callbacks,
      // Answering with an address keeps next-auth from making a session of its own.
      signIn: ({ account, profile }) => (hear({ identity: identityFrom(account?.id_token ?? "", profile) }), "/"),
    },
    logger: {
      error(error) {
        const said = "type" in error && error.type === "OAuthCallbackError" ? errorCode?.slice(0, 100) : undefined;
        log.warn("A single sign-on did not complete", { cause: [...causesOf(error), said ?? []].flat().join(": ") });
        hear({ failure: said === "access_denied" ? "declined" : "failed" });
      },
    },
  };
  return NextAuth(config);
}

/** Leaves the state, the nonce, the PKCE verifier and the way back in cookies, and returns where to send the browser. */
export async function addressAtProvider({ next, asSomeoneElse }: { next: string; asSomeoneElse: boolean }): Promise<string> {
  let hasFailed = false;
  const { signIn } = await openFlow(() => (hasFailed = true));
  const address: string = await signIn("oidc", { redirect: false, redirectTo: next }, asSomeoneElse ? { prompt: "login" } : {});
  if (!hasFailed && /^https?:/.test(address)) return address;
  throw new Refusal("conflict", "The sign-in provider cannot be reached. Try again, or tell whoever runs Ambit.");
}

/** Checks what the browser brought back from the provider, has `complete` judge it, and returns the page to go on to. */
export async function returnFromProvider(
  { url, headers }: Request,
  complete: (answer: ProviderAnswer) => Promise<Admission | { refusal: SignOnRefusal }>,
): Promise<string> {
  let answer: ProviderAnswer = { failure: "failed" };
  const { pathname, search, searchParams } = new URL(url);
  const { handlers } = await openFlow((heard) => (answer = heard), searchParams.get("error") ?? undefined);
  // Next gives a route the address that it listens on, but the provider must be told the one that the browser used.
  const asked = `${headers.get("x-forwarded-proto")}://${headers.get("x-forwarded-host")}${pathname}${search}`;
  await handlers.GET(new Request(asked, { headers }) as NextRequest);

  const [jar, { cookies: named, useSecureCookies: secure }] = [await cookies(), await cookieSettings()];
  const next = localHref(jar.get(named.callbackUrl.name)?.value);
  for (const { name } of [named.state, named.nonce, named.pkceCodeVerifier]) jar.delete({ name, secure });
  const outcome = await complete(answer);
  if ("refusal" in outcome)
    return withParameters("/sign-in", { refused: outcome.refusal, next: next === "/" ? undefined : next });
  await setSessionCookie(outcome);
  return next;
}

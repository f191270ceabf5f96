import NextAuth, { type NextAuthConfig, type Session } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { headers } from "next/headers";
import { localHref } from "@/lib/links";
import { log } from "@/lib/logging/log";
import { servedStore } from "@/lib/store/store";
import { actorOfSession, closeSession, SESSION_SECONDS, type Admission } from "./sessions";

type CookieName = "sessionToken" | "callbackUrl" | "state" | "nonce" | "pkceCodeVerifier";

type CookieSettings = Omit<NextAuthConfig, "providers" | "cookies"> & { cookies: Record<CookieName, { name: string }> };

/** By https the cookies are `__Host-` ones, which no other host of the same domain can plant. */
export async function cookieSettings(): Promise<CookieSettings> {
  const isSecure = (await headers()).get("x-forwarded-proto") === "https";
  const named = (name: string) => ({ name: `${isSecure ? "__Host-" : ""}authjs.${name}` });
  return {
    trustHost: true,
    basePath: "/sign-in",
    useSecureCookies: isSecure,
    cookies: {
      sessionToken: named("session-token"),
      callbackUrl: named("callback-url"),
      state: named("state"),
      nonce: named("nonce"),
      pkceCodeVerifier: named("pkce.code_verifier"),
    },
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    callbacks: {
      session: ({ token, session }): Session => ({ expires: session.expires, user: { id: token.sub } }),
      redirect: ({ url }) => localHref(url),
    },
  };
}

/**
 * next-auth keeps the session's token in its encrypted cookie. A password, a link, a persona and a provider's answer are each
 * checked by a use case, which opens the session. Of next-auth's own routes, only the provider's callback is served.
 */
const { auth, signIn, signOut } = NextAuth(async () => ({
  ...(await cookieSettings()),
  providers: [
    Credentials({
      credentials: { session: {} },
      authorize: async ({ session }) =>
        typeof session === "string" && (await actorOfSession(servedStore(), session)) ? { id: session } : null,
    }),
  ],
  // Browsers share cookies between ports, so one of another installation on this host is no fault.
  logger: {
    error: (error) =>
      "type" in error && error.type === "JWTSessionError"
        ? undefined
        : log.error("The session cookie could not be handled", { error }),
  },
}));

export const sessionInCookie = async (): Promise<string | undefined> => (await auth())?.user?.id;

export async function setSessionCookie({ session }: Admission): Promise<void> {
  const previous = await sessionInCookie();
  await signIn("credentials", { session, redirect: false });
  if (previous) await closeSession(servedStore(), previous);
}

export async function clearSessionCookie(): Promise<void> {
  const session = await sessionInCookie();
  if (session) await closeSession(servedStore(), session);
  await signOut({ redirect: false });
}

import NextAuth, { type Session } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { servedStore } from "@/lib/store/store";
import { actorOfSession, closeSession, SESSION_SECONDS, type Admission } from "./sessions";

/**
 * next-auth keeps the session's token in its encrypted cookie. A password, a link and a persona are each checked by a use
 * case, which opens the session. None of next-auth's own routes is served.
 */
const { auth, signIn, signOut } = NextAuth({
  trustHost: true,
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  providers: [
    Credentials({
      credentials: { session: {} },
      authorize: async ({ session }) =>
        typeof session === "string" && (await actorOfSession(servedStore(), session)) ? { id: session } : null,
    }),
  ],
  callbacks: { session: ({ token, session }): Session => ({ expires: session.expires, user: { id: token.sub } }) },
  // Browsers share cookies between ports, so one of another installation on this host is no fault.
  logger: { error: (error) => ("type" in error && error.type === "JWTSessionError" ? undefined : console.error(error)) },
});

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

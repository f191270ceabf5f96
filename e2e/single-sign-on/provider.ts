import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const CLIENT = { client_id: "ambit", client_secret: "a secret: with+odd/signs" };
const FORM =
  '<link rel="icon" href="data:,"><form method="post"><input name="account" aria-label="Account"><button>Continue</button>';

/** A real OpenID Connect provider that believes whichever account is typed. None cancels. To a browser it is another site. */
export async function startProvider(accounts: Record<string, { email: string; email_verified: boolean }>) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });

  /** Ambit's addresses are known only once it runs. */
  function register(...origins: string[]) {
    const provider = new Provider(issuer, {
      clients: [{ ...CLIENT, redirect_uris: origins.map((origin) => `${origin}/sign-in/callback/oidc`) }],
      jwks: { keys: [key] },
      cookies: { keys: [randomUUID()] },
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      features: { devInteractions: { enabled: false } },
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
      loadExistingGrant: async ({ oidc }) => {
        const grant = new provider.Grant({ clientId: CLIENT.client_id, accountId: oidc.session.accountId });
        grant.addOIDCScope("openid email profile");
        await grant.save();
        return grant;
      },
    });
    const answer = provider.callback();
    server.removeAllListeners("request").on("request", async (request, response) => {
      if (!request.url.startsWith("/interaction/")) return answer(request, response);
      if (request.method === "GET") return response.setHeader("Content-Type", "text/html").end(FORM);
      const accountId = new URLSearchParams(await text(request)).get("account");
      await provider.interactionFinished(request, response, accountId ? { login: { accountId } } : { error: "access_denied" });
    });
  }

  return {
    register,
    settings: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: CLIENT.client_id, OIDC_CLIENT_SECRET: CLIENT.client_secret },
    close: () => server.close().closeAllConnections(),
  };
}

import { Refusal } from "@/lib/refusal";

/** An OpenID Connect provider. */
export interface Provider {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** The text of its button. */
  label: string;
}

export function provider(): Provider | undefined {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_LABEL } = process.env;
  if (!OIDC_ISSUER || !URL.canParse(OIDC_ISSUER) || !OIDC_CLIENT_ID || !OIDC_CLIENT_SECRET) return undefined;
  return {
    // Bindings go by this, so two spellings of one address must give the same.
    issuer: new URL(OIDC_ISSUER).href,
    clientId: OIDC_CLIENT_ID,
    clientSecret: OIDC_CLIENT_SECRET,
    label: OIDC_LABEL?.trim() || "Continue with single sign-on",
  };
}

export function demandProvider(): Provider {
  const found = provider();
  if (!found) throw new Refusal("not-found", "Single sign-on is not set up here.");
  return found;
}

export const allowsPasswords = (): boolean => (process.env.AMBIT_PASSWORDS || "on") === "on";

export function demandPasswords(): void {
  if (!allowsPasswords()) throw new Refusal("forbidden", "Passwords are switched off here. People use single sign-on.");
}

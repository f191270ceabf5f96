import { isSafeToAsk } from "@/lib/auth/provider-answers";
import { readProxies } from "@/lib/server/forwarded";

type Environment = Record<string, string | undefined>;

const NEEDED = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"];
/** next-auth would send people back to these, in place of the address that they came by. */
const NEXT_AUTH_ADDRESSES = ["AUTH_URL", "NEXTAUTH_URL", "AUTH_REDIRECT_PROXY_URL"];
const LONGEST_LABEL = 40;

function issuerProblem(written: string): string | undefined {
  const like = "It should look like https://login.example.com/realms/staff.";
  if (!URL.canParse(written) || /\s/.test(written)) return `is not an address. ${like}`;
  const url = new URL(written);
  if (!isSafeToAsk(url)) return `does not begin with https://, which only a provider on this machine may do without. ${like}`;
  if (/[?#]/.test(written) || url.username || url.password) return `has a ?, a # or a user in it. ${like}`;
  if (url.pathname.includes("/.well-known/"))
    return "is the address of the discovery document. Leave out /.well-known/ and the rest.";
}

function providerProblems(environment: Environment): (string | false | undefined)[] {
  const { OIDC_ISSUER, OIDC_LABEL = "" } = environment;
  const issuer = OIDC_ISSUER && issuerProblem(OIDC_ISSUER);
  return [
    issuer && `OIDC_ISSUER ${issuer}`,
    ...NEEDED.map((name) => !environment[name] && `${name} is not set. Single sign-on needs all of ${NEEDED.join(", ")}.`),
    ...NEEDED.slice(1).map(
      (name) => /^\s|\s$/.test(environment[name] ?? "") && `${name} begins or ends with a space or a line break.`,
    ),
    OIDC_LABEL.length > LONGEST_LABEL && `OIDC_LABEL has more than ${LONGEST_LABEL} characters, which do not fit on its button.`,
    ...NEXT_AUTH_ADDRESSES.map((name) => environment[name] && `${name} is set, which would misdirect single sign-on. Unset it.`),
  ];
}

/** What cannot work in the settings for signing in. No message repeats a value. The provider is not contacted. */
export function signInSettingProblems(environment: Environment): string[] {
  const { AMBIT_PASSWORDS, AMBIT_TRUSTED_PROXIES } = environment;
  const hasProvider = [...NEEDED, "OIDC_LABEL"].some((name) => environment[name]);
  return [
    ...(hasProvider ? providerProblems(environment) : []),
    AMBIT_PASSWORDS && !["on", "off"].includes(AMBIT_PASSWORDS) && "AMBIT_PASSWORDS is neither on nor off.",
    AMBIT_PASSWORDS === "off" && !hasProvider && "AMBIT_PASSWORDS is off and OIDC_ISSUER is not set, so nobody could sign in.",
    AMBIT_TRUSTED_PROXIES &&
      !readProxies(AMBIT_TRUSTED_PROXIES) &&
      "AMBIT_TRUSTED_PROXIES is not a list of the proxies' addresses or ranges. It should look like 127.0.0.1,10.0.0.0/8.",
  ].filter((problem): problem is string => Boolean(problem));
}

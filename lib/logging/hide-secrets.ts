import { unescape } from "node:querystring";

const HIDDEN = "[hidden]";

/** What precedes the secret is the first group, and stays. Each is linear in the text, which may be a caller's. */
const SHAPES = [
  /(:\/\/[^\s:/]*:)[^\s/]+(?=@)/g, // The password in a URL
  /(\/welcome\/)[^\s/?"']+/gi, // A one-time link, even if cut short
  /(\b(?:Bearer|Basic) )[\w.~+/=-]{8,}/g,
  /((?:password|secret|token)=)[^\s&;]+/gi,
  /()\beyJ[\w-]{8}[\w.-]*/g, // A session cookie or an ID token
  /()\$argon2\S+/g,
  /((?<![\w-])(?:ambit_)?)[\w-]{43}(?![\w-])/g, // Any token of ours: a key, a session, a link
  /(Unexpected token )[^]{1,60}?(?= is not valid JSON)/g, // JSON.parse quotes its input, which may be a form
];

const SECRET_VARIABLES = ["AUTH_SECRET", "OIDC_CLIENT_SECRET", "PGPASSWORD"];

/** Read each time, as the server sets the embedded database's address and the cookie key only once it has them. */
function secretSettings(): string[] {
  const { DATABASE_URL, SMTP_URL } = process.env;
  const inUrls = [DATABASE_URL, SMTP_URL].map((url) => /\/\/[^:/]*:(.+)@/.exec(url ?? "")?.[1] ?? "");
  return [
    ...inUrls,
    ...inUrls.map((password) => unescape(password)),
    ...SECRET_VARIABLES.map((name) => process.env[name] ?? ""),
  ].filter(Boolean);
}

/** The last defence, for text that others wrote: no code should log a secret in the first place. */
export function hideSecrets(text: string): string {
  // Shapes go first, as hiding a short password could cut a token out of shape.
  const shaped = SHAPES.reduce((rest, shape) => rest.replace(shape, `$1${HIDDEN}`), text);
  return secretSettings().reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), shaped);
}

import { LEVELS } from "@/lib/logging/log";
import { refuseProblems } from "@/lib/refusal";
import { signInSettingProblems } from "./check-sign-in-settings";

type Environment = Record<string, string | undefined>;

/** What is wrong with a value. It never repeats the value, which may hold a password. */
type Check = (written: string) => string | undefined;

export const ENCODE_PASSWORD = "Percent-encode any / ? # @ or % in the user and password.";

const SHORTEST_GOOD_SECRET = 32;

const address: Check = (written) => {
  const like = "It should look like https://ambit.example.com.";
  if (!/^\s*https?:\/\//i.test(written)) return `does not begin with https:// or http://. ${like}`;
  if (/\s/.test(written.trimStart())) return `has a space or a line break in it. ${like}`;
  if (!URL.canParse(written)) return `has no valid host and port. ${like}`;
  if (/[?#]/.test(written)) return `has a ? or a #, so no path can be added to it. ${like}`;
};

const mailServer: Check = (written) => {
  const like = "It should look like smtps://user:password@host:465.";
  if (!/^\s*smtps?:\/\//i.test(written)) return `does not begin with smtps:// or smtp://. ${like}`;
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url?.hostname) return `has no valid host and port. ${like} ${ENCODE_PASSWORD}`;
  if ((url.pathname + url.hash).includes("@")) return `has an @ after the host. ${ENCODE_PASSWORD}`;
};

const sender: Check = (written) =>
  /\S@\S|<[^\s<>]+>/.test(written)
    ? undefined
    : "holds no mail address. It should look like ambit@example.com or Ambit <ambit@example.com>.";

const logLevel: Check = (written) => (LEVELS.some((level) => level === written) ? undefined : `is none of ${LEVELS.join(", ")}.`);

/** An empty variable counts as unset. */
function refuseBad(environment: Environment, checks: Record<string, Check>, others: string[] = []): void {
  refuseProblems([
    ...Object.entries(checks).flatMap(([name, check]) => {
      const cause = environment[name] && check(environment[name]);
      return cause ? [{ message: `${name} ${cause}` }] : [];
    }),
    ...others.map((message) => ({ message })),
  ]);
}

/** For a command that prints a link. */
export const checkAddressSetting = (environment: Environment = process.env): void =>
  refuseBad(environment, { AMBIT_URL: address });

/** Refuses what cannot work, all at once, and returns warnings about what works badly. DATABASE_URL is checked as it is opened. */
export function checkServerSettings(environment: Environment = process.env): string[] {
  const { AMBIT_URL, AUTH_SECRET, SMTP_URL, SMTP_FROM } = environment;
  refuseBad(
    environment,
    {
      AMBIT_URL: address,
      AMBIT_LOG_LEVEL: logLevel,
      SMTP_URL: mailServer,
      ...(SMTP_URL && { SMTP_FROM: sender }),
    },
    signInSettingProblems(environment),
  );
  return [
    AUTH_SECRET &&
      AUTH_SECRET.trim().length < SHORTEST_GOOD_SECRET &&
      `AUTH_SECRET has fewer than ${SHORTEST_GOOD_SECRET} characters. Use a longer one, or unset it to have one generated.`,
    SMTP_URL && !AMBIT_URL && "SMTP_URL is set but AMBIT_URL is not, so mailed links lead to the address that Ambit listens on.",
    SMTP_FROM && !SMTP_URL && "SMTP_FROM is set but SMTP_URL is not, so no mail is sent.",
  ].filter((warning): warning is string => Boolean(warning));
}

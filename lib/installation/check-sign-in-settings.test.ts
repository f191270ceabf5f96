import { expect, test } from "vitest";
import { checkServerSettings } from "./check-settings";

const provider = { OIDC_ISSUER: "https://login.example/realms/staff", OIDC_CLIENT_ID: "ambit", OIDC_CLIENT_SECRET: "hunter2" };

test.each([
  { ...provider, AMBIT_PASSWORDS: "off", OIDC_LABEL: "Continue with Example" },
  { ...provider, OIDC_ISSUER: "http://[::1]:8080" },
  { AMBIT_PASSWORDS: "on", OIDC_ISSUER: "", AMBIT_TRUSTED_PROXIES: "::1, 10.0.0.0/8" },
])("%j is accepted", (environment) => expect(checkServerSettings(environment)).toEqual([]));

test.each([
  [{ ...provider, OIDC_ISSUER: "login.example" }, "OIDC_ISSUER is not an address"],
  [{ ...provider, OIDC_ISSUER: "http://login.example" }, "OIDC_ISSUER does not begin with https://"],
  [{ ...provider, OIDC_ISSUER: "https://ambit:hunter2@login.example" }, "OIDC_ISSUER has a ?, a # or a user"],
  [{ ...provider, OIDC_ISSUER: "https://login.example/.well-known/openid-configuration" }, "the discovery document"],
  [{ ...provider, OIDC_CLIENT_ID: "" }, "OIDC_CLIENT_ID is not set"],
  [{ ...provider, OIDC_CLIENT_SECRET: "hunter2\n" }, "OIDC_CLIENT_SECRET begins or ends with a space"],
  [{ ...provider, OIDC_LABEL: "x".repeat(41) }, "OIDC_LABEL has more than 40"],
  [{ ...provider, AUTH_URL: "https://ambit.example" }, "AUTH_URL is set"],
  [{ ...provider, AMBIT_PASSWORDS: "false" }, "AMBIT_PASSWORDS is neither on nor off"],
  [{ AMBIT_PASSWORDS: "off" }, "nobody could sign in"],
  [{ AMBIT_TRUSTED_PROXIES: "true" }, "AMBIT_TRUSTED_PROXIES is not a list"],
])("%j is refused: %s", (environment, message) => {
  expect(() => checkServerSettings(environment)).toThrow(message);
  expect(() => checkServerSettings(environment)).not.toThrow("hunter2");
});

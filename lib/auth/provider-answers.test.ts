import { expect, onTestFinished, test, vi } from "vitest";
import { askProvider, identityFrom } from "./provider-answers";

const token = (claims) => `header.${Buffer.from(JSON.stringify({ sub: "s", ...claims })).toString("base64url")}.signature`;

test.each([
  [{ email: "a", email_verified: true }, {}, "a", true],
  [{}, { email: "a", email_verified: "true" }, "a", true],
  [{ email: "a" }, { email: "b", email_verified: true }, "b", true],
  [{ email: "a" }, { email_verified: true }, "a", false],
  [{ email: "a", email_verified: false }, { email: "a", email_verified: true }, "a", false],
  [{ email: "a", email_verified: "false" }, {}, "a", false],
  [{ email: "a", xms_edov: true }, { email: "b" }, "a", true],
  [{ email: "a", xms_edov: true, email_verified: false }, {}, "a", false],
  [{ email: ["a"], email_verified: true }, {}, undefined, false],
])("the token's %j with the user info %j is %s, verified: %s", (claims, userInfo, email, isVerified) => {
  expect(identityFrom(token(claims), userInfo)).toEqual({ subject: "s", email, isVerified });
});

test("nothing is sent to a provider without TLS, and one that does not mention PKCE gets it all the same", async () => {
  const sent = vi.fn(async () => Response.json({ issuer: "https://login.example" }));
  vi.stubGlobal("fetch", sent);
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(askProvider("http://login.example/token")).rejects.toThrow("not https");
  expect(sent).not.toHaveBeenCalled();
  const discovered = await askProvider("https://login.example/.well-known/openid-configuration");
  expect(await discovered.json()).toEqual({ issuer: "https://login.example", code_challenge_methods_supported: ["S256"] });
});

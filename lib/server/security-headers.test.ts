import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "./listen";

async function ask(headers = {}) {
  const { url, close } = await listen({ port: 0, host: "127.0.0.1", demo: false }, (request, response) =>
    response.end(request.headers["content-security-policy"]),
  );
  onTestFinished(close);
  const response = await fetch(url, { headers });
  return { headers: response.headers, policy: response.headers.get("content-security-policy"), seen: await response.text() };
}

test("each answer has a nonce of its own, which the sender cannot choose", async () => {
  const [first, second] = [await ask(), await ask({ "content-security-policy": "script-src 'nonce-chosen'" })];
  expect(second.policy).toMatch(/; script-src 'nonce-[\w+/]{22}==' 'strict-dynamic';/);
  expect(second.seen).toBe(second.policy);
  expect(second.policy).not.toBe(first.policy);
});

test("only a request that came by https is told to keep to it", async () => {
  expect((await ask()).headers.get("strict-transport-security")).toBeNull();
  expect((await ask({ "x-forwarded-proto": "https" })).headers.get("strict-transport-security")).toBe("max-age=31536000");
});

test("the policy names the styles of the installed Sonner", async () => {
  const [, styles] = /^__insertCSS\((".*")\);?$/m.exec(readFileSync("node_modules/sonner/dist/index.mjs", "utf8"));
  expect((await ask()).policy).toContain(`'sha256-${createHash("sha256").update(JSON.parse(styles)).digest("base64")}'`);
});

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { isGuarded } from "@/lib/guard/guarded";
import { closeStore, servedStore } from "@/lib/store/store";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";

vi.mock("next/headers", () => ({ headers: async () => new Headers() }));
vi.mock("@/lib/auth/provider-flow", () => ({
  addressAtProvider: vi.fn(),
  returnFromProvider: (_request, complete) => complete({ failure: "failed" }),
}));
vi.mock("@/lib/auth/cookie", () => ({
  sessionInCookie: async () => undefined,
  setSessionCookie: vi.fn(),
  clearSessionCookie: vi.fn(),
}));

const ambit = await openSharedTestAmbit();
vi.stubEnv("DATABASE_URL", ambit.url);
afterAll(() => closeStore(servedStore()));

const sources = ["app", "components", "lib"]
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`))
  .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/\.test\.|\/generated\//.test(file));

const hasActions = (file) => /["']use server["']/.test(readFileSync(file, "utf8"));

/** These read no data. Any other file under app/ is a way in, whatever Next.js calls it. */
const INERT = /^app\/(layout|guard-page|error|global-error|(.*\/)?not-found)\.tsx$/;

const entries = [];
for (const file of sources.filter((each) => (each.startsWith("app/") && !INERT.test(each)) || hasActions(each))) {
  const kind = hasActions(file) ? "action" : /\/route\.ts$/.test(file) ? "route" : "page";
  for (const [name, handler] of Object.entries(await import(/* @vite-ignore */ resolve(file)))) {
    entries.push({ id: `${file} ${name}`, file, name, kind, handler });
  }
}

/** All that someone who is not signed in may reach. */
const PUBLIC = [
  "app/.well-known/authzen-configuration/route.ts GET",
  "app/actions/auth.ts beginSingleSignOn",
  "app/actions/auth.ts choosePassword",
  "app/actions/auth.ts completeSetUp",
  "app/actions/auth.ts completeSetUpForProvider",
  "app/actions/auth.ts signInAsPersona",
  "app/actions/auth.ts signInWithPassword",
  "app/api/health/route.ts GET",
  "app/api/v1/bundle.schema.json/route.ts GET",
  "app/api/v1/openapi.json/route.ts GET",
  "app/sign-in/callback/oidc/route.ts GET",
  "app/sign-in/page.tsx default",
  "app/welcome/[token]/page.tsx default",
];

async function turnsAVisitorAway({ kind, file, name, handler }) {
  const params = Promise.resolve(Object.fromEntries([...file.matchAll(/\[(\w+)\]/g)].map(([, segment]) => [segment, "x"])));
  if (kind === "action") return (await handler({})).code === "unauthenticated";
  if (kind === "route") return (await handler(new Request("http://localhost/", { method: name }), { params })).status === 401;
  return handler({ params }).then(
    () => false,
    (error) => /^NEXT_REDIRECT;.*;\/sign-in/.test(error.digest),
  );
}

describe("every page, action and route", () => {
  test("is found", () => {
    for (const kind of ["page", "action", "route"])
      expect(entries.filter((entry) => entry.kind === kind).length).toBeGreaterThan(4);
  });

  test("is made by the guard", () => {
    expect(entries.filter(({ handler }) => !isGuarded(handler)).map(({ id }) => id)).toEqual([]);
  });

  test("is a whole file's export, as an action within a function could not be enumerated", () => {
    const isWholeFile = (text) => text.startsWith('"use server";') && text.match(/["']use server["']/g).length === 1;
    expect(sources.filter((file) => hasActions(file) && !isWholeFile(readFileSync(file, "utf8")))).toEqual([]);
  });

  test("turns away someone who is not signed in, but for the ways to sign in", async () => {
    const open = [];
    for (const entry of entries) if (!(await turnsAVisitorAway(entry))) open.push(entry.id);
    expect(open.sort()).toEqual(PUBLIC);
  });
});

test("a plain function does not pass for guarded", () => {
  expect(isGuarded(async () => "anything")).toBe(false);
});

test("the files that read no data import nothing that could", () => {
  const inert = sources.filter((file) => INERT.test(file) && file !== "app/guard-page.tsx");
  expect(inert.length).toBeGreaterThan(2);
  expect(inert.filter((file) => readFileSync(file, "utf8").includes('from "@/lib/'))).toEqual([]);
});

test("there is no second router, and nothing ahead of the guard", () => {
  expect(readdirSync(".").filter((name) => /^(pages|src|(proxy|middleware)\..*)$/.test(name))).toEqual([]);
});

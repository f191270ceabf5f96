import type { Route } from "@/lib/guard/guard-route";

const FILES = import.meta.glob<Record<string, Route>>(
  ["../../../app/{api,access,.well-known}/**/route.ts", "!../../../app/api/auth/**"],
  { exhaustive: true },
);

const ROUTES = new Map(Object.entries(FILES).map(([file, load]) => [file.replace(/^.*?\/app|\/route\.ts$/g, ""), load]));

/** Each as "POST /api/v1/plan". */
export async function routesInApp(): Promise<string[]> {
  const methods = [...ROUTES].map(async ([path, load]) => Object.keys(await load()).map((method) => `${method} ${path}`));
  return (await Promise.all(methods)).flat();
}

/** Like `fetch`, to the real routes with no server between. They use the database of DATABASE_URL. */
export async function fetchRoute(url: string | URL | Request, init?: RequestInit): Promise<Response> {
  const request = new Request(url, init);
  return (await ROUTES.get(new URL(request.url).pathname)!())[request.method]!(request);
}

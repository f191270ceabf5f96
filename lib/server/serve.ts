import { log } from "@/lib/logging/log";
import { home } from "@/lib/store/home";
import { answerAhead } from "./answer-ahead";
import { ensureBuild } from "./build-console";
import { refusedAsTooLarge } from "./limit-form";
import { listen, type Listener, type ListenOptions, originOf } from "./listen";

export interface ServeOptions extends ListenOptions {
  databaseUrl: string;
  /** Encrypts the session cookies. */
  secret: string;
  /** Compile on request and reload on edits, in place of a build. */
  development?: boolean;
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

async function startNext({ demo, databaseUrl, secret, development = false }: ServeOptions, { address, port }: Listener) {
  const dir = development ? home() : await ensureBuild();
  Object.assign(process.env, {
    NODE_ENV: development ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    DATABASE_URL: databaseUrl,
    AUTH_SECRET: secret,
    AUTH_TRUST_HOST: "true",
    // Next fills unset variables from .env files as it starts, so this one is only deleted afterwards.
    AMBIT_DEMO: demo ? "1" : "",
    // Next fetches the target of an action's redirect from itself, and behind a TLS proxy it would try https.
    __NEXT_PRIVATE_ORIGIN: originOf(address, port),
  });
  const { default: next } = await import("next");
  const app = next({ dir, dev: development, hostname: address, port });
  await app.prepare();
  if (!demo) delete process.env.AMBIT_DEMO;
  return app;
}

/** Runs the console and the API in this process, building them first if need be. */
export async function serve(options: ServeOptions): Promise<RunningServer> {
  // The port is taken first, so that a busy one is reported before a build and not after. Early requests wait.
  const listener = await listen(options, (request, response) => {
    starting
      .then(async (app) => {
        if (!options.development && answerAhead(request, response)) return;
        if (!(await refusedAsTooLarge(request, response))) await app.getRequestHandler()(request, response);
      })
      .catch((error) => {
        log.error("A request failed", { error });
        response.destroy();
      });
  });
  const starting = startNext(options, listener);
  const app = await starting.catch(async (error) => {
    await listener.close();
    throw error;
  });
  return {
    url: listener.url,
    async close() {
      await listener.close();
      await app.close();
    },
  };
}

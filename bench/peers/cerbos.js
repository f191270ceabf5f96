import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ACTION, merged, PERSON, RULES } from "../suite/workload.js";

/** A principal policy with the rules merged into two expressions. */
function policy() {
  const { allowing, ranges, refusing } = merged(RULES);
  const among = ({ field, values }) => `R.attr.${field} in ${JSON.stringify(values)}`;
  const between = ({ from, to }) => `(R.id >= "${from}" && R.id <= "${to}")`;
  const rule = (effect, tests) => ({ action: ACTION, effect, condition: { match: { expr: tests.join(" || ") } } });
  const actions = [
    rule("EFFECT_DENY", refusing.map(among)),
    rule("EFFECT_ALLOW", [...allowing.map(among), ...ranges.map(between)]),
  ];
  return {
    apiVersion: "api.cerbos.dev/v1",
    principalPolicy: { principal: PERSON, version: "default", rules: [{ resource: "order", actions }] },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Cerbos on loopback, with no audit log, request log, metrics, schemas or telemetry. */
export async function startCerbos(folder) {
  const [directory, config] = [join(folder, "cerbos"), join(folder, "cerbos.yaml")];
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, "buyer.json"), JSON.stringify(policy()));
  const address = `127.0.0.1:${await freePort()}`;
  writeFileSync(
    config,
    JSON.stringify({
      server: { httpListenAddr: address, grpcListenAddr: `127.0.0.1:${await freePort()}`, metricsEnabled: false },
      storage: { driver: "disk", disk: { directory, watchForChanges: false } },
      telemetry: { disabled: true },
    }),
  );
  const binary = createRequire(import.meta.url).resolve(`@cerbos/cerbos-${process.platform}-${process.arch}`);
  // Collecting garbage less often buys it speed with memory.
  const env = { ...process.env, CERBOS_NO_TELEMETRY: "1", GOGC: "800" };
  // It logs an error for each request that the end of a round cuts off.
  const server = spawn(binary, ["server", `--config=${config}`, "--log-level=error"], { env, stdio: "ignore" });
  const url = `http://${address}`;
  while (!(await fetch(`${url}/_cerbos/health`).catch(() => undefined))?.ok) {
    if (server.exitCode !== null) throw new Error(`Cerbos did not start: ${server.spawnargs.join(" ")}`);
    await setTimeout(100);
  }
  return {
    /** Cerbos stores no records, so each request carries the fields. */
    asking: (orders) => ({
      url: `${url}/api/check/resources`,
      body: {
        principal: { id: PERSON, roles: ["employee"] },
        resources: orders.map(({ code, purchaseOffice, enterpriseUnit, orderType }) => ({
          actions: [ACTION],
          resource: { kind: "order", id: code, attr: { purchaseOffice, enterpriseUnit, orderType } },
        })),
      },
    }),
    answersIn: ({ results }) => results.map(({ actions }) => actions[ACTION] === "EFFECT_ALLOW"),
    stop: () => server.kill() && once(server, "exit"),
  };
}

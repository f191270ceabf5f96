import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, isIPv6, type Socket } from "node:net";
import { logRequests } from "@/lib/logging/log-requests";
import { Refusal } from "@/lib/refusal";
import { forwardingReader } from "./forwarded";
import { isLoopback, isLoopbackHostHeader } from "./loopback";
import { setSecurityHeaders } from "./security-headers";

export interface ListenOptions {
  /** 0 picks a free one. */
  port: number;
  host: string;
  demo: boolean;
}

export interface Listener {
  url: string;
  /** The address and port at which this machine reaches it. */
  address: string;
  port: number;
  close(): Promise<void>;
}

/** How long requests under way may take to finish at shutdown. */
const GRACE_MS = 3_000;
/** Longer than the usual minute of a reverse proxy, which would otherwise reuse a connection as we end it. */
const KEEP_ALIVE_MS = 65_000;
const REACHED_AT: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

function refuseOptions({ port, host, demo }: ListenOptions): void {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Refusal("invalid", `The port must be a whole number from 0 to 65535, not ${port}.`);
  }
  if (!host) throw new Refusal("invalid", "The host is empty. Use 127.0.0.1 for this machine only, or 0.0.0.0 for all networks.");
  if (demo && !isLoopback(host)) {
    throw new Refusal("invalid", `The demo lets anyone sign in, so it only listens on this machine, not on ${host}.`);
  }
}

function explain(error: NodeJS.ErrnoException, { port, host }: ListenOptions): Refusal {
  if (error.code === "EADDRINUSE")
    return new Refusal("conflict", `Port ${port} on ${host} is in use. Choose another with --port.`);
  if (error.code === "EACCES")
    return new Refusal("invalid", `This user may not listen on port ${port}. Choose another with --port.`);
  return new Refusal("invalid", `Cannot listen on ${host}: ${error.message}.`);
}

/** The origin of a plain HTTP server. */
export function originOf(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** An HTTP server that tells the handler who is calling, and keeps a demo to this machine. */
export async function listen(options: ListenOptions, handle: RequestListener): Promise<Listener> {
  refuseOptions(options);
  const answer = logRequests(handle);
  const readForwarding = forwardingReader();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    readForwarding(request);
    setSecurityHeaders(request, response);
    if (options.demo && !isLoopbackHostHeader(request.headers.host)) {
      response.writeHead(421, { "content-type": "text/plain; charset=utf-8" });
      response.end("The demo only answers at localhost or 127.0.0.1.\n");
      return;
    }
    // A page cannot read its own address, which it needs to come back to after signing in.
    request.headers["x-ambit-path"] = request.url?.replace(/[?&]_rsc(=[^&]*)?$/, "");
    answer(request, response);
  });
  // Browsers open connections ahead of need, and Node does not count those as idle.
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  await once(server.listen(options.port, options.host), "listening").catch((error) => {
    throw explain(error, options);
  });

  const { address, port } = server.address() as AddressInfo;
  return {
    url: originOf(REACHED_AT[address] ?? options.host, port),
    address: REACHED_AT[address] ?? address,
    port,
    async close() {
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const cut = setTimeout(() => sockets.forEach((socket) => socket.destroy()), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(cut);
    },
  };
}

import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { listen, type ListenOptions } from "./listen";

const local = { port: 0, host: "127.0.0.1", demo: false };

async function echoClient(options: Partial<ListenOptions> = {}) {
  const listener = await listen({ ...local, ...options }, (request, response) => response.end(request.headers["x-ambit-client"]));
  onTestFinished(listener.close);
  return listener;
}

async function ask(url: string, headers: Record<string, string>) {
  const [response] = (await once(get(url, { headers }), "response")) as [IncomingMessage];
  return { status: response.statusCode, body: await text(response) };
}

describe("listen", () => {
  it("names the client by its socket, whatever the client claims", async () => {
    const { url } = await echoClient();
    expect(await ask(url, { "x-ambit-client": "someone", host: "ambit.example" })).toEqual({ status: 200, body: "127.0.0.1" });
  });

  it.each([
    ["localhost:3000", 200],
    ["127.0.0.1", 200],
    ["[::1]:3000", 200],
    ["ambit.example", 421],
    ["127.0.0.1.example", 421],
    ["localhost.example:3000", 421],
    ["localhost:1@ambit.example", 421],
  ])("answers a demo request for %s with %i", async (host, status) => {
    const { url } = await echoClient({ demo: true });
    expect((await ask(url, { host })).status).toBe(status);
  });

  it("refuses to open a demo to the network", async () => {
    await expect(echoClient({ demo: true, host: "0.0.0.0" })).rejects.toThrow("only listens on this machine");
  });

  it("refuses a port that is in use or is none", async () => {
    const { port } = await echoClient();
    await expect(echoClient({ port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is in use`);
    await expect(echoClient({ port: 70000 })).rejects.toThrow("from 0 to 65535");
  });

  it("finishes a request under way when closing, and does not wait for idle connections", async () => {
    let closed: Promise<void> | undefined;
    const listener = await listen(local, (_request, response) => {
      closed = listener.close();
      setTimeout(() => response.end("done"), 50);
    });
    await once(connect(listener.port, listener.address), "connect");
    expect((await ask(listener.url, {})).body).toBe("done");
    const started = Date.now();
    await closed;
    expect(Date.now() - started).toBeLessThan(1_500);
  });
});

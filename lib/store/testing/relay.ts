import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

interface Link {
  ends: Socket[];
  isSilent: boolean;
}

/** The network between a client and a database on this machine, with its faults. Answers take `latencyMs` to come back. */
export async function startRelay(databaseUrl: string, { latencyMs = 0 } = {}) {
  const links = new Set<Link>();
  let isHanging = false;
  let lastWords: string | undefined;

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const database = connect({ host: "127.0.0.1", port: Number(new URL(databaseUrl).port), allowHalfOpen: true, noDelay: true });
    const link = { ends: [client, database], isSilent: isHanging };
    links.add(link);
    function pass(from: Socket, to: Socket, delay: number) {
      const later = (act: () => unknown) => link.isSilent || (delay ? setTimeout(act, delay) : act());
      from.on("data", (bytes) => later(() => to.write(bytes)));
      from.on("end", () => later(() => to.end()));
      from.on("error", () => later(() => to.destroy()));
    }
    pass(client, database, 0);
    pass(database, client, latencyMs);
    client.on("data", (bytes) => {
      if (lastWords === undefined || !bytes.includes(lastWords)) return;
      [lastWords, link.isSilent] = [undefined, true];
      client.resetAndDestroy();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;

  function cut() {
    for (const { ends } of links) for (const socket of ends) socket.destroy();
    links.clear();
  }

  /** The connections that are open now pass nothing ever again, and neither end is told. */
  function forget() {
    for (const link of links) link.isSilent = true;
  }

  return {
    url: Object.assign(new URL(databaseUrl), { port }).href,
    cut,
    forget,
    /** Passes these words on, and then resets the connection that sent them. */
    cutAfter: (words: string) => void (lastWords = words),
    refuse() {
      server.close();
      cut();
    },
    /** New connections are silent too. */
    hang() {
      isHanging = true;
      forget();
    },
    /** New connections work again. */
    async mend() {
      isHanging = false;
      if (!server.listening) await once(server.listen(port, "127.0.0.1"), "listening");
    },
  };
}

export type Relay = Awaited<ReturnType<typeof startRelay>>;

import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

type Environment = Record<string, string | undefined>;

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** Reads a list such as `127.0.0.1, 10.0.0.0/8`. Undefined if it holds anything else, or a range of all addresses. */
export function readProxies(written: string): BlockList | undefined {
  const proxies = new BlockList();
  for (const entry of written.split(",")) {
    const [, address = "", prefix] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(entry.trim()) ?? [];
    const bits = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(prefix ?? bits) > bits) return undefined;
    proxies.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return proxies;
}

const listed = (header: string | string[] | undefined): string[] =>
  header ? `${header}`.split(",").map((item) => item.trim()) : [];

/** Some proxies add the port, which would make each connection a new visitor. */
const withoutPort = (hop: string): string => hop.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");

/** Each proxy appends whom it heard from, so the list is believed from its end, and only as far as trusted proxies wrote it. */
function clientOf({ socket, headers }: IncomingMessage, proxies: BlockList | undefined): string {
  let client = socket.remoteAddress ?? "unknown";
  if (!proxies) return client;
  for (const hop of listed(headers["x-forwarded-for"]).map(withoutPort).reverse()) {
    if (!isIP(hop) || !proxies.check(client, familyOf(client))) break;
    client = hop;
  }
  return client;
}

/** Leaves in a request's headers who sent it, and the one scheme and host that they asked for, through however many proxies. */
export function forwardingReader(
  { AMBIT_TRUSTED_PROXIES, AMBIT_URL }: Environment = process.env,
): (request: IncomingMessage) => void {
  const proxies = AMBIT_TRUSTED_PROXIES ? readProxies(AMBIT_TRUSTED_PROXIES) : undefined;
  // A proxy that forgets to name the scheme must not cost the cookies their protection.
  const address = URL.parse(AMBIT_URL ?? "");
  const secureHost = address?.protocol === "https:" ? address.host : null;
  return (request) => {
    const { headers } = request;
    const host = listed(headers["x-forwarded-host"])[0] || headers.host;
    const isSecure = host === secureHost || listed(headers["x-forwarded-proto"])[0]?.toLowerCase() === "https";
    headers["x-ambit-client"] = clientOf(request, proxies);
    headers["x-forwarded-proto"] = isSecure ? "https" : "http";
    headers["x-forwarded-host"] = host;
  };
}
